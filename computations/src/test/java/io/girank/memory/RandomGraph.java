package io.girank.memory;

import io.girank.engine.load.Intake;
import io.girank.engine.name.Span;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.AsUnweightedGraph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;

/** A seeded graph in many pieces, with weights, loops and repeated links, as JGraphT holds it. */
record RandomGraph(Graph<String, DefaultWeightedEdge> graph) {

  static RandomGraph of(long seed, int nodes, int links) {
    Random random = new Random(seed);
    Graph<String, DefaultWeightedEdge> graph =
        new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);

    for (int link = 0; link < links; link++) {
      // One link in eight lies among other nodes, which are too many for one piece.
      int first = link % 8 == 0 ? nodes : 0;
      String from = name(first + (int) (nodes * Math.pow(random.nextDouble(), 1.5)));
      String to = link % 50 == 0 ? from : name(first + random.nextInt(nodes));
      double weight = 0.25 * random.nextInt(20);
      graph.addVertex(from);
      graph.addVertex(to);
      graph.setEdgeWeight(graph.addEdge(from, to), weight);
    }
    return new RandomGraph(graph);
  }

  static Consumer<Intake> input(Graph<String, DefaultWeightedEdge> graph) {
    return intake ->
        graph
            .edgeSet()
            .forEach(
                link ->
                    intake.link(
                        Span.of(graph.getEdgeSource(link)),
                        Span.of(graph.getEdgeTarget(link)),
                        graph.getEdgeWeight(link)));
  }

  private static String name(int node) {
    return (node % 2 == 0 ? "n" : "http://example.org/node/") + node;
  }

  Graph<String, DefaultWeightedEdge> unweighted() {
    return new AsUnweightedGraph<>(graph);
  }

  List<Set<String>> components(boolean strong) {
    return strong
        ? new KosarajuStrongConnectivityInspector<>(graph).stronglyConnectedSets()
        : new ConnectivityInspector<>(graph).connectedSets();
  }

  /** Of several that large, the first by name. */
  Set<String> largest(boolean strong) {
    return Collections.min(
        components(strong),
        Comparator.<Set<String>>comparingInt(nodes -> -nodes.size())
            .thenComparing(nodes -> Collections.min(nodes)));
  }
}
