package io.girank.components;

import io.girank.block.Block;
import io.girank.block.Parcel;
import io.girank.engine.block.IncomingMessages;
import io.girank.engine.block.OutgoingMessages;
import io.girank.engine.name.NameList;
import io.girank.engine.name.Span;
import io.girank.engine.wire.FieldsWritable;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;

/** The name of each node's component, and the three supersteps in which blocks agree on them. */
public final class ComponentNames implements FieldsWritable {
  private final NameList names = new NameList();
  private int[] nameOfNode = {};

  public ComponentNames() {}

  /** The state of a vertex that is one node. */
  public ComponentNames(Span component) {
    nameOfNode = new int[] {names.add(component)};
  }

  /** Some nodes of one component. */
  private static final class Members {
    Span least = new Span();
    long count;

    void add(Span name, long nodes) {
      if (count == 0 || name.compareWith(least) < 0) {
        least.set(name.bytes(), name.start(), name.end());
      }
      count += nodes;
    }
  }

  /** Tells the block of each label about the nodes that have it. */
  static void report(Block block, LabelTable table, OutgoingMessages outgoing) {
    Long2ObjectOpenHashMap<Members> byLabel = new Long2ObjectOpenHashMap<>();
    Span name = new Span();
    for (int node = 0; node < block.size(); node++) {
      of(byLabel, table.ancestors[node]).add(block.names().get(node, name), 1);
    }
    byLabel.forEach(
        (label, members) -> {
          LongArrayList message = outgoing.to(LabelTable.blockOf(label), Topic.MEMBERS);
          message.add(label);
          message.add(members.count);
          OutgoingMessages.addName(message, members.least);
        });
  }

  /** Adds up the reports, and answers each. */
  static ComponentCount answer(IncomingMessages incoming, OutgoingMessages outgoing) {
    Long2ObjectOpenHashMap<Members> byLabel = new Long2ObjectOpenHashMap<>();
    Map<Integer, LongArrayList> asked = new TreeMap<>();
    for (IncomingMessages.Message message : incoming.about(Topic.MEMBERS)) {
      LongArrayList labels = new LongArrayList();
      asked.put(message.sender(), labels);
      while (message.hasMore()) {
        labels.add(message.word());
        long nodes = message.word();
        of(byLabel, labels.topLong()).add(message.name(), nodes);
      }
    }
    asked.forEach(
        (sender, labels) -> {
          LongArrayList message = outgoing.to(sender, Topic.NAMES);
          for (int i = 0; i < labels.size(); i++) {
            message.add(labels.getLong(i));
            OutgoingMessages.addName(message, of(byLabel, labels.getLong(i)).least);
          }
        });
    ComponentCount count = new ComponentCount();
    byLabel.values().forEach(members -> count.count(members.least, members.count));
    return count;
  }

  private static Members of(Long2ObjectOpenHashMap<Members> byLabel, long label) {
    return byLabel.computeIfAbsent(label, unused -> new Members());
  }

  /** In the superstep after a {@link ComponentSearch}: makes the answers the block's state. */
  public static ComponentNames receive(Block block, Iterable<Parcel> parcels) {
    ComponentNames received = new ComponentNames();
    Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();
    for (IncomingMessages.Message message : new IncomingMessages(parcels).about(Topic.NAMES)) {
      while (message.hasMore()) {
        numbers.put(message.word(), received.names.add(message.name()));
      }
    }
    received.nameOfNode =
        Arrays.stream(block.state(LabelTable.class).ancestors).mapToInt(numbers::get).toArray();
    block.setState(received);
    return received;
  }

  /** Points {@code view} at the name of a node's component, and returns it. */
  public Span get(int node, Span view) {
    return names.get(nameOfNode[node], view);
  }

  BitSet nodesOf(Span component) {
    BitSet nodes = new BitSet();
    Span view = new Span();
    for (int node = 0; node < nameOfNode.length; node++) {
      nodes.set(node, get(node, view).compareWith(component) == 0);
    }
    return nodes;
  }

  /** The first node's component, for Giraph's own text output formats. */
  @Override
  public String toString() {
    return get(0, new Span()).toString();
  }
}
