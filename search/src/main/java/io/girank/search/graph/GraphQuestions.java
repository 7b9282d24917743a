package io.girank.search.graph;

import io.girank.engine.name.Kind;
import io.girank.output.TopK;
import io.girank.search.store.Graph;
import io.girank.search.store.Node;
import io.girank.search.store.NodeLookup;
import io.girank.search.store.Ranking;
import io.girank.search.store.Rows;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The questions that an index's graph answers exactly. Any number of threads may ask at once. */
public record GraphQuestions(Graph graph, NodeLookup nodes) {
  /** The most neighbours that are considered for a picture, and that each is compared with. */
  private static final int CANDIDATES = 200;

  /**
   * A node's place in a ranking, such as {@code pagerank}: from 1, among {@code of} nodes of its
   * kind.
   */
  public record RankingPlace(String ranking, double score, int place, int of) {}

  /**
   * A part of the graph to draw.
   *
   * @param nodes a node, and then the most important of its {@code total} neighbours
   * @param links pairs of places in {@code nodes}, from and to; both ways if they have no direction
   */
  public record Neighbourhood(List<Node> nodes, List<int[]> links, int total) {}

  private record Neighbour(int node, double weight, int degree) {
    static final Comparator<Neighbour> BEST_FIRST =
        Comparator.comparingDouble((Neighbour one) -> -one.weight)
            .thenComparingInt(one -> -one.degree)
            .thenComparingInt(Neighbour::node);
  }

  /** A shortest chain with both its ends; empty if there is none. */
  public List<Node> connect(Node from, Node to, boolean bothWays) {
    int[] chain = ShortestChain.between(graph, from.number(), to.number(), bothWays);
    return IntStream.of(chain).mapToObj(nodes::at).toList();
  }

  /** The node's place in each ranking that has it. */
  public List<RankingPlace> ranks(Node node) {
    List<RankingPlace> places = new ArrayList<>();
    for (Ranking ranking : graph.rankings()) {
      double score = ranking.score(node.number());
      if (!Double.isNaN(score)) {
        int place = ranking.place(node.kind(), score);
        places.add(new RankingPlace(ranking.name(), score, place, ranking.count(node.kind())));
      }
    }
    return places;
  }

  /**
   * A node with up to {@code top} neighbours: those tied to it by most assignments, or else those
   * most like it.
   */
  public Neighbourhood neighbourhood(Node node, int top) {
    boolean tagged = graph.pairs().degree(node.number()) > 0;
    Rows rows = tagged ? graph.pairs() : graph.undirected();
    List<Node> shown = new ArrayList<>(List.of(node));
    for (Neighbour chosen : tagged ? best(rows, node, any -> true, top) : mostAlike(node, top)) {
      shown.add(nodes.at(chosen.node));
    }
    List<Rows> ways = graph.ways(true, false);
    List<int[]> links = new ArrayList<>();
    for (int from = 0; from < shown.size(); from++) {
      for (int to = 0; to < shown.size(); to++) {
        int source = shown.get(from).number();
        int target = shown.get(to).number();
        if (from != to && ways.stream().anyMatch(way -> way.hasLink(source, target))) {
          links.add(new int[] {from, to});
        }
      }
    }
    return new Neighbourhood(shown, links, rows.degree(node.number()));
  }

  /** The resources that most people gave this tag, with their number. */
  public List<Scored> resourcesOf(Node tag, int top) {
    return best(graph.pairs(), tag, other -> graph.kind(other) == Kind.RESOURCE, top).stream()
        .map(resource -> new Scored(nodes.at(resource.node), resource.weight))
        .toList();
  }

  /**
   * A neighbour counts the neighbours that it shares with the node, over the root of its degree;
   * and twice that if the two link to each other.
   */
  private List<Neighbour> mostAlike(Node node, int top) {
    Rows rows = graph.undirected();
    List<Neighbour> candidates = best(rows, node, any -> true, Math.max(top, CANDIDATES));
    TopK<Neighbour> best = new TopK<>(top, Neighbour.BEST_FIRST);
    for (Neighbour one : candidates) {
      long shared =
          candidates.stream()
              .limit(CANDIDATES)
              .filter(other -> rows.hasLink(one.node, other.node))
              .count();
      boolean mutual =
          graph.out().hasLink(node.number(), one.node)
              && graph.in().hasLink(node.number(), one.node);
      double likeness = (mutual ? 2 : 1) * (1 + shared) / Math.sqrt(one.degree);
      best.offer(new Neighbour(one.node, likeness, one.degree));
    }
    return best.sorted();
  }

  private static List<Neighbour> best(Rows rows, Node node, IntPredicate wanted, int top) {
    TopK<Neighbour> best = new TopK<>(top, Neighbour.BEST_FIRST);
    for (long at = rows.start(node.number()), end = rows.end(node.number()); at < end; at++) {
      int other = rows.target(at);
      if (wanted.test(other)) {
        best.offer(new Neighbour(other, rows.weight(at), rows.degree(other)));
      }
    }
    return best.sorted();
  }
}
