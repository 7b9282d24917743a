package io.girank.benchmarks.peers;

import edu.uci.ics.jung.algorithms.scoring.PageRank;
import edu.uci.ics.jung.graph.DirectedSparseMultigraph;
import edu.uci.ics.jung.graph.Graph;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** PageRank on the JUNG graph that allows repeated links. */
public final class JungPageRank {
  private JungPageRank() {}

  /** Arguments: {@code EDGES ITERATIONS FOLDER}. */
  public static void main(String[] args) throws IOException {
    EdgeList list = new EdgeList(Path.of(args[0]));
    // Boxed once, so that links share their ends.
    Integer[] nodes = IntStream.range(0, list.nodes()).boxed().toArray(Integer[]::new);
    Graph<Integer, Integer> graph = new DirectedSparseMultigraph<>();
    for (Integer node : nodes) {
      graph.addVertex(node);
    }
    for (int link = 0; link < list.links(); link++) {
      // JUNG loses the rank that goes along a self-link.
      if (list.source(link) != list.target(link)) {
        graph.addEdge(link, nodes[list.source(link)], nodes[list.target(link)]);
      }
    }
    PageRank<Integer, Integer> rank = new PageRank<>(graph, 0.15);
    for (int left = Integer.parseInt(args[1]); left > 0; left--) {
      rank.step();
    }
    list.writeScores(Path.of(args[2]), rank::getVertexScore);
  }
}
