package io.girank.pagerank;

import io.girank.engine.node.SumCombiner;
import org.apache.giraph.edge.Edge;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.DoubleWritable;
import org.apache.hadoop.io.Text;

/**
 * The walk in the node layout, with the matrix's rows and the scores scaled to Euclidean length 1.
 */
public final class NodeEuclideanWalk extends NodePageRank {
  @Override
  public void compute(
      Vertex<Text, DoubleWritable, DoubleWritable> node, Iterable<DoubleWritable> inflow) {
    double score = node.getValue().get();
    if (walk.phase == WalkOrders.Phase.RESCALE) {
      node.getValue().set(score * walk.scale);
      return;
    }
    // A folksonomy is symmetric, so a node's out-links are its row of the matrix.
    double squares = 0;
    for (Edge<Text, DoubleWritable> link : node.getEdges()) {
      squares += link.getValue().get() * link.getValue().get();
    }
    double jump = walk.jump.at(name.set(node.getId()));
    spread(node, walk.nextScaled(score, SumCombiner.sum(inflow) / Math.sqrt(squares), jump));
  }
}
