package io.girank.search.graph;

import io.girank.engine.BadInputException;
import io.girank.engine.name.Kind;
import io.girank.engine.option.Option;
import io.girank.output.TopK;
import io.girank.search.store.Graph;
import io.girank.search.store.Node;
import io.girank.search.store.NodeLookup;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What belongs with a node, and what to recommend. Keep one for an index, since it holds the work
 * arrays; any number of threads may ask it at once. The work of each question has a limit.
 */
public final class Recommender {
  private final Graph graph;
  private final NodeLookup nodes;
  private final Workspace.Pool workspaces = new Workspace.Pool();

  /**
   * The nodes that belong with some others.
   *
   * @param nodes the best of each kind: resources, then tags, then users
   * @param bound no node's score is farther than this from the exact one
   */
  public record Related(List<Scored> nodes, double bound) {}

  public Recommender(Graph graph, NodeLookup nodes) {
    this.graph = graph;
    this.nodes = nodes;
  }

  /**
   * The top of the personalised PageRank or, in a folksonomy, the FolkRank of {@code from}, without
   * those nodes and without any that the walk does not reach.
   *
   * @param kind if null, {@code top} of each kind
   * @param precision the error in a score to aim for; if empty, what a few milliseconds give
   */
  public Related related(List<Node> from, @Nullable Kind kind, int top, OptionalDouble precision) {

    if (from.isEmpty()) {
      throw new BadInputException("Name at least one node to start from.");
    }
    if (precision.isPresent() && !(precision.getAsDouble() > 0 && precision.getAsDouble() < 1)) {
      throw new BadInputException(
          "The precision must be above 0 and below 1, such as 1e-6, not %s."
              .formatted(precision.getAsDouble()));
    }
    if (kind != null && kind != Kind.RESOURCE && !graph.isFolksonomy()) {
      throw new BadInputException(
          "The index has no %ss; build it with --tags, or ask for no kind."
              .formatted(Option.spelling(kind)));
    }
    Set<Kind> kinds = kind == null ? EnumSet.allOf(Kind.class) : EnumSet.of(kind);
    Set<Integer> starts = new TreeSet<>(from.stream().map(Node::number).toList());
    PersonalRanking.Found found =
        workspaces.use(
            graph.size(),
            space -> new PersonalRanking(graph, starts).find(kinds, top, precision, space));
    return new Related(
        found.best().values().stream().flatMap(best -> named(best).stream()).toList(),
        found.bound());
  }

  /** Resources that the user has not tagged, best first. */
  public List<Scored> resourcesFor(Node user, int top) {

    checkKind(user, Kind.USER);
    return named(
        workspaces.use(
            graph.size(), space -> new ResourceRecommender(graph, user.number(), space).find(top)));
  }

  /**
   * Tags that the user has not yet given to the resource, best first. All their scores sum to 1.
   */
  public List<Scored> tagsFor(Node user, Node resource, int top) {

    checkKind(user, Kind.USER);
    checkKind(resource, Kind.RESOURCE);
    return named(
        workspaces.use(
            graph.size(),
            space -> new TagRecommender(graph, user.number(), resource.number(), space).find(top)));
  }

  /** Refuses an index that has no users to recommend to. */
  public void checkHasUsers() {
    if (!graph.isFolksonomy()) {
      throw new BadInputException(
          "Recommendations need users and their tags; build the index with --tags.");
    }
  }

  private void checkKind(Node node, Kind kind) {
    checkHasUsers();
    if (node.kind() != kind) {
      throw new BadInputException(
          "'%s' is a %s, not a %s."
              .formatted(node.id(), Option.spelling(node.kind()), Option.spelling(kind)));
    }
  }

  /** Equal scores go by name, as in a ranking. */
  private List<Scored> named(TopK<NodeScore> best) {
    return best.sorted().stream()
        .map(entry -> new Scored(nodes.at(entry.node()), entry.score()))
        .sorted(
            Comparator.comparingDouble((Scored one) -> -one.score())
                .thenComparing(one -> one.node().name()))
        .toList();
  }
}
