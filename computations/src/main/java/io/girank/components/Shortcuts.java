package io.girank.components;

import io.girank.engine.block.Inbox;
import io.girank.engine.block.Mail;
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
  void receive(Inbox inbox) {
    Long2LongOpenHashMap lesser = new Long2LongOpenHashMap();
    lesser.defaultReturnValue(Long.MAX_VALUE);
    for (Inbox.Letter letter : inbox.about(from)) {
      while (letter.hasMore()) {
        lesser.put(letter.word(), letter.word());
      }
    }
    if (!lesser.isEmpty()) {
      Arrays.setAll(
          labels,
          node ->
              Math.min(labels[node], Math.min(lesser.get(labels[node]), lesser.get(mates[node]))));
    }
    for (Inbox.Letter letter : inbox.about(to)) {
      while (letter.hasMore()) {
        int node = LabelTable.nodeOf(letter.word());
        opposite[node] = Math.min(opposite[node], letter.word());
      }
    }
  }

  /** Answers those who wrote, and writes to the present labels and mates. */
  void send(Inbox inbox, Mail mail) {
    for (Inbox.Letter letter : inbox.about(to)) {
      LongArrayList answers = mail.to(letter.sender(), from);
      for (; letter.hasMore(); letter.word()) {
        long label = letter.word();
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
              LongArrayList letter = mail.to(LabelTable.blockOf(offer.getLongKey()), to);
              letter.add(offer.getLongKey());
              letter.add(offer.getLongValue());
            });
  }
}
