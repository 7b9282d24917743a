package io.girank.search.graph;

import io.girank.engine.name.Kind;
import io.girank.output.TopK;
import io.girank.search.store.Graph;
import io.girank.search.store.Ranking;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The top of a personalised PageRank or of a FolkRank, from a {@link ForwardPush}. */
final class PersonalRanking {
  /** Each kind's best nodes, and the most by which a score can be wrong. */
  record Found(Map<Kind, TopK<NodeScore>> best, double bound) {}

  /** FolkRank's default beta, which {@link Graph#baseline} has too. */
  private static final double FOLKRANK_DAMPING = 0.7;

  private static final double USUAL_PRECISION = 1e-6;
  private static final long USUAL_WORK = 1_000_000;

  /**
   * Above this many nodes the work space outgrows the cache, and a link costs about twice as much.
   */
  private static final int CACHED_NODES = 200_000;

  private static final long MOST_WORK = 50_000_000;

  /** What rounding may add to the error, and so the finest precision. */
  private static final double ROUNDING = 1e-14;

  private final Graph graph;
  private final Set<Integer> from;
  private final Map<Integer, Double> jump = new LinkedHashMap<>();

  /** FolkRank is this multiple of the walk from the start nodes minus the baseline. */
  private final double scale;

  private final @Nullable Ranking pageRank;

  PersonalRanking(Graph graph, Set<Integer> from) {
    this.graph = graph;
    pageRank =
        graph.rankings().stream()
            .filter(ranking -> ranking.name().equals("pagerank"))
            .findFirst()
            .orElse(null);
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
    Map<Kind, TopK<NodeScore>> best = new EnumMap<>(Kind.class);
    kinds.forEach(kind -> best.put(kind, NodeScore.best(top)));
    if (jump.isEmpty()) {
      return new Found(best, 0);
    }
    ForwardPush push =
        graph.isFolksonomy()
            ? new ForwardPush(graph.pairs(), FOLKRANK_DAMPING, jump, space)
            : new ForwardPush(graph.out(), graph.damping(), jump, space);
    push.run(
        Math.max(ROUNDING, precision.orElse(USUAL_PRECISION) - ROUNDING) / scale,
        precision.isPresent() ? MOST_WORK : USUAL_WORK / (graph.size() > CACHED_NODES ? 2 : 1));
    for (int i = 0; i < push.reached(); i++) {
      int node = push.node(i);
      TopK<NodeScore> ofKind = best.get(graph.kind(node));
      if (ofKind != null) {
        double score = score(push, node);
        if (score >= ofKind.cutoff(NodeScore::score)
            && push.hasRank(node)
            && !from.contains(node)) {
          ofKind.offer(new NodeScore(node, score));
        }
      }
    }
    return new Found(best, scale * push.missing() + ROUNDING);
  }

  /**
   * The missing rank is spread thinly, so it would end up much as that of a walk with no start node
   * does. Dealing it out so keeps the bound, and gives hubs their due.
   */
  private double score(ForwardPush push, int node) {
    if (graph.isFolksonomy()) {
      return scale * (push.score(node) - (1 - push.missing()) * graph.baseline(node));
    }
    double share = pageRank == null ? 0 : pageRank.score(node);
    return push.score(node) + (share > 0 ? push.missing() * Math.min(1, share) : 0);
  }
}
