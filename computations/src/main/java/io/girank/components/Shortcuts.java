package io.girank.components;

import io.girank.engine.block.IncomingMessages;
import io.girank.engine.block.OutgoingMessages;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A block's talk with the nodes that are its labels on one side, once per distinct label. To an
 * ancestor it offers a descendant, and is answered with that ancestor's ancestor; and the other way
 * round. A {@linkplain LabelTable#mates mate} is on both sides.
 *
 * @param labels the block's labels on this side
 * @param opposite those on the other side
 */
record Shortcuts(long[] labels, long[] opposite, long[] mates, Topic to, Topic from) {

  static List<Shortcuts> of(LabelTable table, boolean strong) {
    Shortcuts back =
        new Shortcuts(
            table.ancestors,
            table.descendants,
            table.mates,
            Topic.TO_ANCESTORS,
            Topic.FROM_ANCESTORS);
    return strong
        ? List.of(
            back,
            new Shortcuts(
                table.descendants,
                table.ancestors,
                table.mates,
                Topic.TO_DESCENDANTS,
                Topic.FROM_DESCENDANTS))
        : List.of(back);
  }

  /** Takes the answers, then the offers. */
  void receive(IncomingMessages incoming) {
    Long2LongOpenHashMap lesser = new Long2LongOpenHashMap();
    lesser.defaultReturnValue(Long.MAX_VALUE);
    for (IncomingMessages.Message message : incoming.about(from)) {
      while (message.hasMore()) {
        lesser.put(message.word(), message.word());
      }
    }
    if (!lesser.isEmpty()) {
      Arrays.setAll(
          labels,
          node ->
              Math.min(labels[node], Math.min(lesser.get(labels[node]), lesser.get(mates[node]))));
    }
    for (IncomingMessages.Message message : incoming.about(to)) {
      while (message.hasMore()) {
        int node = LabelTable.nodeOf(message.word());
        opposite[node] = Math.min(opposite[node], message.word());
      }
    }
  }

  /** Answers those who wrote, and writes to the present labels and mates. */
  void send(IncomingMessages incoming, OutgoingMessages outgoing) {
    for (IncomingMessages.Message message : incoming.about(to)) {
      LongArrayList answers = outgoing.to(message.sender(), from);
      for (; message.hasMore(); message.word()) {
        long label = message.word();
        if (labels[LabelTable.nodeOf(label)] < label) {
          answers.add(label);
          answers.add(labels[LabelTable.nodeOf(label)]);
        }
      }
    }
    Long2LongOpenHashMap offers = new Long2LongOpenHashMap();
    for (int node = 0; node < labels.length; node++) {
      offers.mergeLong(labels[node], opposite[node], Math::min);
      if (mates[node] != labels[node]) {
        offers.mergeLong(mates[node], opposite[node], Math::min);
      }
    }
    offers
        .long2LongEntrySet()
        .fastForEach(
            offer -> {
              LongArrayList message = outgoing.to(LabelTable.blockOf(offer.getLongKey()), to);
              message.add(offer.getLongKey());
              message.add(offer.getLongValue());
            });
  }
}
