package io.girank.components;

import io.girank.block.Batch;
import io.girank.block.Block;
import io.girank.block.Parcel;
import io.girank.engine.block.BlockComputation;
import io.girank.engine.block.Flow;
import io.girank.engine.block.Inbox;
import io.girank.engine.block.Mail;
import io.girank.engine.job.Orders;
import io.girank.engine.name.Span;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.IntWritable;

/** Removes the nodes outside one component from a block, and their slots from the others. */
public final class BlockKeep extends BlockComputation {

  @Override
  public void compute(Vertex<IntWritable, Block, Batch> vertex, Iterable<Parcel> parcels) {
    KeepOrders orders = Orders.of(this);
    Block block = vertex.getValue();
    ComponentNames names =
        orders.removes ? block.state(ComponentNames.class) : ComponentNames.receive(block, parcels);
    BitSet nodes = names.nodesOf(new Span().set(orders.component));
    if (orders.removes) {
      long[] marks = Flow.LEAST.bySlot(block, new Inbox(parcels).about(Topic.KEPT));
      BitSet slots = new BitSet();
      IntStream.range(0, marks.length).filter(slot -> marks[slot] == 0).forEach(slots::set);
      block.keep(nodes, slots);
      sendOutLinks(vertex);
    } else {
      Mail mail = new Mail();
      Flow.sendAlong(block, nodes, new long[block.size()], mail, Topic.KEPT);
      send(vertex, mail);
    }
  }
}
