package io.girank.search.related;

import io.girank.engine.name.Kind;
import io.girank.search.graph.Graph;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;

/** The top of a personalised PageRank or of a FolkRank, from a {@link Push}. */
final class Kin {
  /** Each kind's best nodes, and the most by which a score can be wrong. */
  record Found(Map<Kind, Best> best, double bound) {}

  /** FolkRank's default beta, which {@link Graph#baseline} has too. */
  private static final double FOLKRANK_DAMPING = 0.7;

  private static final double USUAL_PRECISION = 1e-6;
  private static final long USUAL_WORK = 1_500_000;
  private static final long MOST_WORK = 50_000_000;

  /** What rounding may add to the error, and so the finest precision. */
  private static final double ROUNDING = 1e-14;

  private final Graph graph;
  private final Set<Integer> from;
  private final Map<Integer, Double> jump = new LinkedHashMap<>();

  /** FolkRank is this multiple of the walk from the start nodes minus the baseline. */
  private final double scale;

  Kin(Graph graph, Set<Integer> from) {
    this.graph = graph;
    this.from = from;
    for (int node : from) {
      if (!graph.isFolksonomy()) {
        jump.put(node, 1.0);
      } else if (graph.pairs().degree(node) > 0) {
        jump.put(node, (double) graph.count(graph.kind(node)));
      }
    }
    double preferred = jump.values().stream().mapToDouble(Double::doubleValue).sum();
    jump.replaceAll((node, weight) -> weight / preferred);
    scale =
        graph.isFolksonomy()
            ? preferred / (preferred + Stream.of(Kind.values()).mapToDouble(graph::count).sum())
            : 1;
  }

  Found find(Set<Kind> kinds, int top, OptionalDouble precision, Workspace space) {
    Map<Kind, Best> best = new EnumMap<>(Kind.class);
    kinds.forEach(kind -> best.put(kind, new Best(top)));
    if (jump.isEmpty()) {
      return new Found(best, 0);
    }
    Push push =
        graph.isFolksonomy()
            ? new Push(graph.pairs(), FOLKRANK_DAMPING, jump, space)
            : new Push(graph.out(), graph.damping(), jump, space);
    push.run(
        Math.max(ROUNDING, precision.orElse(USUAL_PRECISION) - ROUNDING) / scale,
        precision.isPresent() ? MOST_WORK : USUAL_WORK);
    for (int i = 0; i < push.reached(); i++) {
      int node = push.node(i);
      Best ofKind = best.get(graph.kind(node));
      if (ofKind != null) {
        double score = score(push, node);
        if (score >= ofKind.least() && push.hasRank(node) && !from.contains(node)) {
          ofKind.offer(node, score);
        }
      }
    }
    return new Found(best, scale * push.missing() + ROUNDING);
  }

  private double score(Push push, int node) {
    // The missing rank is spread thinly, so it would end up much as the baseline does.
    return graph.isFolksonomy()
        ? scale * (push.score(node) - (1 - push.missing()) * graph.baseline(node))
        : push.score(node);
  }
}
