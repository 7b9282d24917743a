package io.girank.benchmarks.peers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.scoring.PageRank;
import org.jgrapht.alg.util.Pair;
import org.jgrapht.opt.graph.sparse.IncomingEdgesSupport;
import org.jgrapht.opt.graph.sparse.SparseIntDirectedGraph;

/** PageRank on JGraphT's compact graph, the one that it offers for large inputs. */
public final class JgraphtPageRank {
  private JgraphtPageRank() {}

  /** Arguments: {@code EDGES ITERATIONS FOLDER}. */
  public static void main(String[] args) throws IOException {
    EdgeList list = new EdgeList(Path.of(args[0]));
    Graph<Integer, Integer> graph =
        new SparseIntDirectedGraph(
            list.nodes(),
            list.links(),
            () ->
                IntStream.range(0, list.links())
                    .mapToObj(link -> Pair.of(list.source(link), list.target(link))),
            IncomingEdgesSupport.FULL_INCOMING_EDGES);
    PageRank<Integer, Integer> rank =
        new PageRank<>(graph, 0.85, Integer.parseInt(args[1]), Double.MIN_VALUE);
    list.writeScores(Path.of(args[2]), rank::getVertexScore);
  }
}
