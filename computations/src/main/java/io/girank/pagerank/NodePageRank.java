package io.girank.pagerank;

import io.girank.engine.job.Orders;
import io.girank.engine.name.Span;
import io.girank.engine.node.SumCombiner;
import org.apache.giraph.edge.Edge;
import org.apache.giraph.graph.BasicComputation;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.DoubleWritable;
import org.apache.hadoop.io.Text;

/**
 * PageRank with a vertex per node: the readable definition. Each superstep a node adds up what its
 * in-links brought, applies the formula in {@link WalkOrders}, and splits its score among its
 * out-links. The master runs {@link NodeWalkStart} first.
 */
public class NodePageRank
    extends BasicComputation<Text, DoubleWritable, DoubleWritable, DoubleWritable> {
  final WalkSums sums = new WalkSums();
  final Span name = new Span();
  WalkOrders walk = new WalkOrders();
  private final DoubleWritable message = new DoubleWritable();

  @Override
  public void preSuperstep() {
    walk = Orders.of(this);
  }

  @Override
  public void compute(
      Vertex<Text, DoubleWritable, DoubleWritable> node, Iterable<DoubleWritable> inflow) {
    double jump = walk.jump.at(name.set(node.getId()));
    spread(node, walk.next(node.getValue().get(), SumCombiner.sum(inflow), jump));
  }

  /** Gives the node its new score, and sends each out-link its share. */
  void spread(Vertex<Text, DoubleWritable, DoubleWritable> node, double score) {
    double outWeight = 0;
    for (Edge<Text, DoubleWritable> link : node.getEdges()) {
      outWeight += link.getValue().get();
    }
    sums.add(node.getValue().get(), score, outWeight);
    node.getValue().set(score);
    for (Edge<Text, DoubleWritable> link : node.getEdges()) {
      message.set(walk.share(score, outWeight) * link.getValue().get());
      sendMessage(link.getTargetVertexId(), message);
    }
  }

  @Override
  public void postSuperstep() {
    sums.report(this);
  }
}
