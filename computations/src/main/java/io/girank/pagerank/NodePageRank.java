package io.girank.pagerank;

import io.girank.job.JobMaster;
import io.girank.name.Span;
import io.girank.node.SumCombiner;
import io.girank.pagerank.Walk.Phase;
import org.apache.giraph.edge.Edge;
import org.apache.giraph.graph.BasicComputation;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.DoubleWritable;
import org.apache.hadoop.io.Text;

/**
 * PageRank with a vertex per node: the readable definition. Each superstep a node adds up what its
 * in-links brought, applies the formula in {@link Walk}, and splits its score among its out-links.
 */
public final class NodePageRank
    extends BasicComputation<Text, DoubleWritable, DoubleWritable, DoubleWritable> {
  private final WalkSums sums = new WalkSums();
  private final DoubleWritable message = new DoubleWritable();
  private final Span name = new Span();
  private Walk walk = new Walk();

  @Override
  public void preSuperstep() {
    walk = JobMaster.orders(this);
  }

  @Override
  public void compute(
      Vertex<Text, DoubleWritable, DoubleWritable> node, Iterable<DoubleWritable> inflow) {
    name.set(node.getId().getBytes(), 0, node.getId().getLength());
    double outWeight = 0;
    double squaredWeights = 0;
    for (Edge<Text, DoubleWritable> link : node.getEdges()) {
      outWeight += link.getValue().get();
      squaredWeights += link.getValue().get() * link.getValue().get();
    }

    double stored = node.getValue().get();
    double score =
        switch (walk.phase) {
          case START -> walk.warmStart ? stored : walk.start.at(name);
          // A folksonomy is symmetric, so a node's out-links are its row of the matrix.
          case ITERATE ->
              walk.next(
                  stored,
                  SumCombiner.sum(inflow) / (walk.euclidean ? Math.sqrt(squaredWeights) : 1),
                  walk.jump.at(name));
          default -> stored * walk.scale;
        };
    node.getValue().set(score);
    sums.add(walk.comparable(stored), score, outWeight);
    Trace.score(this, walk, name, score);

    if (walk.phase != Phase.RESCALE) {
      double share = walk.share(score, outWeight);
      for (Edge<Text, DoubleWritable> link : node.getEdges()) {
        message.set(share * link.getValue().get());
        sendMessage(link.getTargetVertexId(), message);
      }
    }
  }

  @Override
  public void postSuperstep() {
    sums.report(this);
  }
}
