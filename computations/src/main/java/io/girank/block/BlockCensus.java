package io.girank.block;

import static java.util.Objects.requireNonNull;

import io.girank.census.Census;
import io.girank.census.Question;
import io.girank.job.JobMaster;
import io.girank.name.Span;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.IntWritable;

/** Adds up each node's out-weight, and answers the master's {@link Question}. */
public final class BlockCensus extends BlockComputation {
  @Override
  public void compute(Vertex<IntWritable, Block, Batch> vertex, Iterable<Parcel> weights) {
    Block block = vertex.getValue();
    Question question = JobMaster.orders(this);
    if (!question.asksNearMatches()) {
      block.outWeights = new double[block.size()];
      for (Parcel.Content parcel : Parcel.bySender(weights)) {
        int[] nodes = requireNonNull(block.exports.get(parcel.sender()));
        for (int i = 0; i < nodes.length; i++) {
          block.outWeights[nodes[i]] += parcel.doubles()[i];
        }
      }
    }
    Census census = new Census(question);
    Span name = new Span();
    for (int node = 0; node < block.size(); node++) {
      int inLinks = block.inLinks.start(node + 1) - block.inLinks.start(node);
      census.visit(question, block.names.get(node, name), inLinks, (long) block.outWeights[node]);
    }
    Census.TOTAL.add(this, census);
  }
}
