package io.girank.path;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import io.girank.engine.job.Orders;
import java.util.List;
import org.apache.giraph.edge.Edge;
import org.apache.giraph.graph.BasicComputation;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.IntWritable;
import org.jspecify.annotations.Nullable;

/**
 * The vertex program of RDFPath. A vertex holds a block of nodes, and its edges are the packets of
 * links that the readers kept for it. Each superstep moves every path one link further; {@link
 * PathExpander} has the rules, and {@link PathMaster} must steer.
 */
public final class PathComputation
    extends BasicComputation<IntWritable, PathBlock, Packet, Packet> {
  private @Nullable QueryPlan plan;

  @Override
  public void preSuperstep() {
    plan = QueryPlan.of(getConf());
  }

  @Override
  public void compute(Vertex<IntWritable, PathBlock, Packet> vertex, Iterable<Packet> messages) {
    StepOrders orders = Orders.of(this);
    PathBlock block = vertex.getValue();
    if (getSuperstep() == 0) {
      block.links.load(Iterables.transform(vertex.getEdges(), Edge::getValue));
      vertex.setEdges(List.of());
    }
    PathExpander expander =
        new PathExpander(
            requireNonNull(plan),
            orders,
            vertex.getId().get(),
            block,
            (packet, owner) -> sendMessage(new IntWritable(owner), packet));
    StepOutcome.TOTAL.add(this, expander.run(messages));
  }
}
