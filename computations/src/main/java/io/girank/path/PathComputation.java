package io.girank.path;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterables;
import io.girank.engine.job.Broadcast;
import io.girank.engine.job.NeedsMaster;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.apache.giraph.edge.Edge;
import org.apache.giraph.graph.BasicComputation;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.IntWritable;

/**
 * The vertex program of RDFPath. A vertex holds a block of nodes, and its edges are the packets of
 * links that the readers kept for it. Each superstep moves every path one link further; {@link
 * PathExpander} has the rules, and {@link PathMaster} must steer.
 */
public final class PathComputation extends BasicComputation<IntWritable, PathBlock, Packet, Packet>
    implements NeedsMaster {
  private final Supplier<QueryBatch> queries = Suppliers.memoize(() -> QueryBatch.of(getConf()));

  @Override
  public void compute(Vertex<IntWritable, PathBlock, Packet> vertex, Iterable<Packet> messages) {
    BatchInstructions instructions = Broadcast.of(this);
    PathBlock block = vertex.getValue();
    if (getSuperstep() == 0) {
      block.links.load(Iterables.transform(vertex.getEdges(), Edge::getValue));
      vertex.setEdges(List.of());
    }
    if (block.queries == null) {
      block.queries = queries.get();
    }
    ObjIntConsumer<Packet> network = (packet, owner) -> sendMessage(new IntWritable(owner), packet);
    int id = vertex.getId().get();
    BatchOutcome.TOTAL.add(this, block.advance(block.queries, instructions, id, messages, network));
  }
}
