package io.girank.components;

import io.girank.block.Batch;
import io.girank.block.Block;
import io.girank.block.Parcel;
import io.girank.engine.block.BlockComputation;
import io.girank.engine.block.IncomingMessages;
import io.girank.engine.block.OutgoingMessages;
import io.girank.engine.job.Broadcast;
import io.girank.engine.name.Span;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.IntWritable;

/** Removes the nodes outside one component from a block, and their slots from the others. */
public final class BlockKeep extends BlockComputation {

  @Override
  public void compute(Vertex<IntWritable, Block, Batch> vertex, Iterable<Parcel> parcels) {
    KeepInstructions instructions = Broadcast.of(this);
    Block block = vertex.getValue();
    ComponentNames names =
        instructions.removes
            ? block.state(ComponentNames.class)
            : ComponentNames.receive(block, parcels);
    BitSet nodes = names.nodesOf(new Span().set(instructions.component));
    if (instructions.removes) {
      long[] marks = LabelFlow.bySlot(block, new IncomingMessages(parcels).about(Topic.KEPT));
      BitSet slots = new BitSet();
      IntStream.range(0, marks.length).filter(slot -> marks[slot] == 0).forEach(slots::set);
      block.keep(nodes, slots);
      sendOutLinks(vertex);
    } else {
      OutgoingMessages outgoing = new OutgoingMessages();
      LabelFlow.sendAlong(block, nodes, new long[block.size()], outgoing, Topic.KEPT);
      send(vertex, outgoing);
    }
  }
}
