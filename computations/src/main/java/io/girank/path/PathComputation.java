package io.girank.path;

import com.google.common.collect.Iterables;
import io.girank.job.JobMaster;
import java.util.List;
import org.apache.giraph.edge.Edge;
import org.apache.giraph.graph.BasicComputation;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.IntWritable;

/**
 * The vertex program of RDFPath. A vertex holds a block of nodes, and its edges are the packets of
 * links that the readers kept for it. Each superstep moves every path one link further; {@link
 * Walker} has the rules, and {@link PathMaster} must steer.
 */
public final class PathComputation
    extends BasicComputation<IntWritable, PathBlock, Packet, Packet> {
  @Override
  public void compute(Vertex<IntWritable, PathBlock, Packet> vertex, Iterable<Packet> messages) {
    Turn turn = JobMaster.orders(this);
    PathBlock block = vertex.getValue();
    if (getSuperstep() == 0) {
      block.links.load(Iterables.transform(vertex.getEdges(), Edge::getValue));
      vertex.setEdges(List.of());
    }
    Walker walker =
        new Walker(
            Plan.of(getConf()),
            turn,
            vertex.getId().get(),
            block,
            (packet, owner) -> sendMessage(new IntWritable(owner), packet));
    Outcome.TOTAL.add(this, walker.run(messages));
  }
}
