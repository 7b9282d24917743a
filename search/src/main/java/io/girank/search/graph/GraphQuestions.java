package io.girank.search.graph;

import com.google.common.collect.Comparators;
import io.girank.engine.name.Kind;
import io.girank.search.store.Graph;
import io.girank.search.store.Node;
import io.girank.search.store.NodeLookup;
import io.girank.search.store.Rows;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The questions that an index's graph answers exactly. Any number of threads may ask at once. */
public record GraphQuestions(Graph graph, NodeLookup nodes) {
  /** The most neighbours that are weighed for a picture, and that each is compared with. */
  private static final int WEIGHED = 200;

  private record Neighbour(int node, double weight, int degree) {
    static final Comparator<Neighbour> LEAST_FIRST =
        Comparator.comparingDouble(Neighbour::weight)
            .thenComparingInt(Neighbour::degree)
            .thenComparingInt(neighbour -> -neighbour.node);
  }

  /** A shortest chain with both its ends; empty if there is none. */
  public List<Node> connect(Node from, Node to, boolean bothWays) throws IOException {
    return at(ShortestChain.between(graph, from.number(), to.number(), bothWays));
  }

  /** The node's place in each ranking that has it. */
  public List<RankingPlace> ranks(Node node) {
    return graph.rankings().stream()
        .filter(ranking -> !Double.isNaN(ranking.score(node.number())))
        .map(
            ranking -> {
              double score = ranking.score(node.number());
              return new RankingPlace(
                  ranking.name(),
                  score,
                  ranking.place(node.kind(), score),
                  ranking.count(node.kind()));
            })
        .toList();
  }

  /**
   * A node with up to {@code top} neighbours: those tied to it by most assignments, or else those
   * most like it.
   */
  public Neighbourhood neighbourhood(Node node, int top) throws IOException {
    Rows rows = graph.pairs().degree(node.number()) > 0 ? graph.pairs() : graph.undirected();
    List<Neighbour> chosen =
        rows == graph.pairs() ? best(rows, node, other -> true, top) : mostAlike(node, top);
    int[] shown =
        IntStream.concat(IntStream.of(node.number()), chosen.stream().mapToInt(Neighbour::node))
            .toArray();
    List<Rows> ways = graph.ways(true, false);
    List<int[]> links = new ArrayList<>();
    for (int from = 0; from < shown.length; from++) {
      for (int to = 0; to < shown.length; to++) {
        int source = shown[from];
        int target = shown[to];
        if (from != to && ways.stream().anyMatch(way -> way.hasLink(source, target))) {
          links.add(new int[] {from, to});
        }
      }
    }
    return new Neighbourhood(at(shown), links, rows.degree(node.number()));
  }

  /** The resources that most people gave this tag, with their number. */
  public List<Scored> resourcesOf(Node tag, int top) throws IOException {
    List<Scored> resources = new ArrayList<>();
    for (Neighbour resource :
        best(graph.pairs(), tag, other -> graph.kind(other) == Kind.RESOURCE, top)) {
      resources.add(new Scored(nodes.at(resource.node), resource.weight));
    }
    return resources;
  }

  /**
   * By the neighbours that they share with the node, for their size; twice that if linked both
   * ways.
   */
  private List<Neighbour> mostAlike(Node node, int top) {
    Rows undirected = graph.undirected();
    int centre = node.number();
    List<Neighbour> weighed = best(undirected, node, other -> true, Math.max(top, WEIGHED));
    return weighed.stream()
        .map(
            one -> {
              long shared =
                  weighed.stream()
                      .limit(WEIGHED)
                      .filter(other -> undirected.hasLink(one.node, other.node))
                      .count();
              int ways =
                  graph.out().hasLink(centre, one.node) && graph.in().hasLink(centre, one.node)
                      ? 2
                      : 1;
              return new Neighbour(
                  one.node, ways * (1 + shared) / Math.sqrt(one.degree), one.degree);
            })
        .collect(Comparators.greatest(top, Neighbour.LEAST_FIRST));
  }

  private List<Neighbour> best(Rows rows, Node node, IntPredicate wanted, int top) {
    return LongStream.range(rows.start(node.number()), rows.end(node.number()))
        .filter(entry -> wanted.test(rows.target(entry)))
        .mapToObj(
            entry ->
                new Neighbour(
                    rows.target(entry), rows.weight(entry), rows.degree(rows.target(entry))))
        .collect(
            Comparators.greatest(Math.min(top, rows.degree(node.number())), Neighbour.LEAST_FIRST));
  }

  private List<Node> at(int[] numbers) throws IOException {
    List<Node> found = new ArrayList<>();
    for (int number : numbers) {
      found.add(nodes.at(number));
    }
    return found;
  }
}
