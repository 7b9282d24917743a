package io.girank.components;

import io.girank.block.Batch;
import io.girank.block.Block;
import io.girank.block.Parcel;
import io.girank.components.LabelInstructions.Count;
import io.girank.engine.aggregate.Sums;
import io.girank.engine.block.BlockComputation;
import io.girank.engine.block.IncomingMessages;
import io.girank.engine.block.OutgoingMessages;
import io.girank.engine.job.Broadcast;
import io.girank.engine.name.Span;
import java.util.BitSet;
import java.util.List;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.IntWritable;

/** A {@link ComponentSearch} with a vertex per block. Only the labels that changed travel. */
public final class BlockLabels extends BlockComputation {

  @Override
  public void compute(Vertex<IntWritable, Block, Batch> vertex, Iterable<Parcel> parcels) {
    LabelInstructions instructions = Broadcast.of(this);
    Block block = vertex.getValue();
    IncomingMessages incoming = new IncomingMessages(parcels);
    OutgoingMessages outgoing = new OutgoingMessages();
    if (instructions.step == LabelInstructions.Step.START) {
      block.setState(new LabelTable(block.size(), instructions.strong));
    }
    LabelTable table = block.state(LabelTable.class);
    switch (instructions.step) {
      case START -> restart(vertex, table, block.allNodes(), outgoing);
      case SPREAD -> spread(block, table, instructions, incoming, outgoing);
      case COMPARE -> {
        LabelFlow.sendAlong(block, block.allNodes(), table.ancestors, outgoing, Topic.ANCESTORS);
        LabelFlow.sendAlong(
            block, block.allNodes(), table.descendants, outgoing, Topic.DESCENDANTS);
      }
      case CUT -> {
        cut(block, table, incoming);
        restart(vertex, table, table.undecided(), outgoing);
      }
      case REPORT -> ComponentNames.report(block, table, outgoing);
      case NAME -> ComponentCount.TOTAL.add(this, ComponentNames.answer(incoming, outgoing));
    }
    send(vertex, outgoing);
  }

  private static void restart(
      Vertex<IntWritable, Block, Batch> vertex,
      LabelTable table,
      BitSet nodes,
      OutgoingMessages outgoing) {
    Block block = vertex.getValue();
    Span name = new Span();
    nodes.stream()
        .forEach(node -> table.reset(vertex.getId().get(), node, block.names().get(node, name)));
    tell(block, table, nodes, nodes, outgoing);
  }

  private void spread(
      Block block,
      LabelTable table,
      LabelInstructions instructions,
      IncomingMessages incoming,
      OutgoingMessages outgoing) {
    long[] ancestors = table.ancestors.clone();
    long[] descendants = instructions.strong ? table.descendants.clone() : ancestors;
    table.noteMates();
    List<Shortcuts> sides =
        instructions.takesShortcuts() ? Shortcuts.of(table, instructions.strong) : List.of();
    sides.forEach(side -> side.receive(incoming));
    LabelFlow.receiveAgainst(block, incoming.about(Topic.DESCENDANTS), table.descendants);
    List<IncomingMessages.Message> along = incoming.about(Topic.ANCESTORS);
    if (instructions.strong) {
      LabelFlow.receiveAlong(block, along, table.ancestors);
    } else if (!along.isEmpty()) {
      table.groups(block).level(LabelFlow.bySlot(block, along), table.ancestors);
    }
    sides.forEach(side -> side.send(incoming, outgoing));
    BitSet newAncestors = LabelTable.differing(ancestors, table.ancestors);
    BitSet newDescendants = LabelTable.differing(descendants, table.descendants);
    tell(block, table, newAncestors, newDescendants, outgoing);
    Sums counts = new Sums();
    counts.add(Count.CHANGED, (double) newAncestors.cardinality() + newDescendants.cardinality());
    counts.add(Count.UNDECIDED, table.undecided().cardinality());
    LabelInstructions.COUNTS.add(this, counts);
  }

  private static void tell(
      Block block, LabelTable table, BitSet forwards, BitSet backwards, OutgoingMessages outgoing) {
    LabelFlow.sendAlong(block, forwards, table.ancestors, outgoing, Topic.ANCESTORS);
    if (table.isStrong()) {
      LabelFlow.sendAgainst(block, backwards, table.descendants, outgoing, Topic.DESCENDANTS);
    } else if (!backwards.isEmpty()) {
      long[] slots = table.groups(block).bySlot(backwards, table.descendants);
      LabelFlow.sendBack(block, slots, outgoing, Topic.DESCENDANTS);
    }
  }

  private static void cut(Block block, LabelTable table, IncomingMessages incoming) {
    long[] ancestors = LabelFlow.bySlot(block, incoming.about(Topic.ANCESTORS));
    long[] descendants = LabelFlow.bySlot(block, incoming.about(Topic.DESCENDANTS));
    block.setLinks(
        block.routes(),
        block
            .inLinks()
            .select(
                block.allNodes(),
                (node, slot) ->
                    ancestors[slot] == table.ancestors[node]
                            && descendants[slot] == table.descendants[node]
                        ? slot
                        : -1));
  }
}
