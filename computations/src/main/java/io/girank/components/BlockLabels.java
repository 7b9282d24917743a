package io.girank.components;

import io.girank.block.Batch;
import io.girank.block.Block;
import io.girank.block.Parcel;
import io.girank.components.LabelOrders.Count;
import io.girank.engine.aggregate.Sums;
import io.girank.engine.block.BlockComputation;
import io.girank.engine.block.Flow;
import io.girank.engine.block.Inbox;
import io.girank.engine.block.Mail;
import io.girank.engine.job.Orders;
import io.girank.engine.name.Span;
import java.util.BitSet;
import java.util.List;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.IntWritable;

/** A {@link ComponentSearch} with a vertex per block. Only the labels that changed travel. */
public final class BlockLabels extends BlockComputation {

  @Override
  public void compute(Vertex<IntWritable, Block, Batch> vertex, Iterable<Parcel> parcels) {
    LabelOrders orders = Orders.of(this);
    Block block = vertex.getValue();
    Inbox inbox = new Inbox(parcels);
    Mail mail = new Mail();
    if (orders.step == LabelOrders.Step.START) {
      block.setState(new LabelTable(block.size(), orders.strong));
    }
    LabelTable table = block.state(LabelTable.class);
    switch (orders.step) {
      case START -> restart(vertex, table, block.allNodes(), mail);
      case SPREAD -> spread(block, table, orders, inbox, mail);
      case COMPARE -> {
        Flow.sendAlong(block, block.allNodes(), table.ancestors, mail, Topic.ANCESTORS);
        Flow.sendAlong(block, block.allNodes(), table.descendants, mail, Topic.DESCENDANTS);
      }
      case CUT -> {
        cut(block, table, inbox);
        restart(vertex, table, table.undecided(), mail);
      }
      case REPORT -> ComponentNames.report(block, table, mail);
      case NAME -> ComponentCount.TOTAL.add(this, ComponentNames.answer(inbox, mail));
    }
    send(vertex, mail);
  }

  private static void restart(
      Vertex<IntWritable, Block, Batch> vertex, LabelTable table, BitSet nodes, Mail mail) {
    Block block = vertex.getValue();
    Span name = new Span();
    nodes.stream()
        .forEach(node -> table.reset(vertex.getId().get(), node, block.names().get(node, name)));
    tell(block, table, nodes, nodes, mail);
  }

  private void spread(Block block, LabelTable table, LabelOrders orders, Inbox inbox, Mail mail) {
    long[] ancestors = table.ancestors.clone();
    long[] descendants = orders.strong ? table.descendants.clone() : ancestors;
    table.noteMates();
    List<Shortcuts> sides =
        orders.takesShortcuts() ? Shortcuts.of(table, orders.strong) : List.of();
    sides.forEach(side -> side.receive(inbox));
    Flow.LEAST.receiveAgainst(block, inbox.about(Topic.DESCENDANTS), table.descendants);
    List<Inbox.Letter> along = inbox.about(Topic.ANCESTORS);
    if (orders.strong) {
      Flow.LEAST.receiveAlong(block, along, table.ancestors);
    } else if (!along.isEmpty()) {
      table.pieces(block).level(Flow.LEAST.bySlot(block, along), table.ancestors);
    }
    sides.forEach(side -> side.send(inbox, mail));
    BitSet newAncestors = LabelTable.differing(ancestors, table.ancestors);
    BitSet newDescendants = LabelTable.differing(descendants, table.descendants);
    tell(block, table, newAncestors, newDescendants, mail);
    Sums counts = new Sums();
    counts.add(Count.CHANGED, (double) newAncestors.cardinality() + newDescendants.cardinality());
    counts.add(Count.UNDECIDED, table.undecided().cardinality());
    LabelOrders.COUNTS.add(this, counts);
  }

  private static void tell(
      Block block, LabelTable table, BitSet forwards, BitSet backwards, Mail mail) {
    Flow.sendAlong(block, forwards, table.ancestors, mail, Topic.ANCESTORS);
    if (table.isStrong()) {
      Flow.LEAST.sendAgainst(block, backwards, table.descendants, mail, Topic.DESCENDANTS);
    } else if (!backwards.isEmpty()) {
      long[] slots = table.pieces(block).bySlot(backwards, table.descendants);
      Flow.LEAST.sendBack(block, slots, mail, Topic.DESCENDANTS);
    }
  }

  private static void cut(Block block, LabelTable table, Inbox inbox) {
    long[] ancestors = Flow.LEAST.bySlot(block, inbox.about(Topic.ANCESTORS));
    long[] descendants = Flow.LEAST.bySlot(block, inbox.about(Topic.DESCENDANTS));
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
