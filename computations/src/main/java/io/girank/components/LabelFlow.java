package io.girank.components;

import io.girank.block.Block;
import io.girank.block.InLinks;
import io.girank.block.Routes;
import io.girank.engine.block.IncomingMessages;
import io.girank.engine.block.OutgoingMessages;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Moves a label per node over one link, in either direction, and keeps the least of those that
 * meet. A block holds only its in-links, so against the links it merges per slot and sends the
 * slots back.
 */
final class LabelFlow {
  private static final long NONE = Long.MAX_VALUE;

  private LabelFlow() {}

  /** Sends the words of some nodes to the targets of their links. */
  static void sendAlong(
      Block block, BitSet nodes, long[] words, OutgoingMessages outgoing, Topic topic) {
    if (nodes.isEmpty()) {
      return;
    }
    block
        .routes()
        .exports()
        .forEach(
            (receiver, exported) -> {
              LongArrayList message = outgoing.to(receiver, topic);
              for (int place = 0; place < exported.length; place++) {
                if (nodes.get(exported[place])) {
                  message.add(place);
                  message.add(words[exported[place]]);
                }
              }
            });
  }

  /** What {@link #sendAlong} sent, by slot. */
  static long[] bySlot(Block block, List<IncomingMessages.Message> messages) {
    long[] slots = blank(block.slots());
    for (IncomingMessages.Message message : messages) {
      int first = block.routes().firstSlot(message.sender());
      while (message.hasMore()) {
        slots[first + (int) message.word()] = message.word();
      }
    }
    return slots;
  }

  /** Merges what {@link #sendAlong} sent into the nodes' words. */
  static void receiveAlong(Block block, List<IncomingMessages.Message> messages, long[] words) {
    if (messages.isEmpty()) {
      return;
    }
    long[] slots = bySlot(block, messages);
    InLinks links = block.inLinks();
    for (int node = 0; node < words.length; node++) {
      words[node] = gather(links, node, slots, words[node]);
    }
  }

  private static long gather(InLinks links, int node, long[] slots, long own) {
    long word = own;
    for (int link = links.start(node), end = links.start(node + 1); link < end; link++) {
      word = Math.min(word, slots[links.slot(link)]);
    }
    return word;
  }

  /** Sends the words of some nodes to the sources of their in-links. */
  static void sendAgainst(
      Block block, BitSet nodes, long[] words, OutgoingMessages outgoing, Topic topic) {
    if (nodes.isEmpty()) {
      return;
    }
    long[] slots = blank(block.slots());
    nodes.stream().forEach(node -> scatter(block.inLinks(), node, slots, words[node]));
    sendBack(block, slots, outgoing, topic);
  }

  /** Sends a word per slot to the slot's node. */
  static void sendBack(Block block, long[] slots, OutgoingMessages outgoing, Topic topic) {
    Routes routes = block.routes();
    for (int i = 0; i < routes.senders().length; i++) {
      LongArrayList message = outgoing.to(routes.senders()[i], topic);
      int first = routes.firstSlots()[i];
      for (int slot = first; slot < routes.firstSlots()[i + 1]; slot++) {
        if (slots[slot] != NONE) {
          message.add(slot - first);
          message.add(slots[slot]);
        }
      }
    }
  }

  private static void scatter(InLinks links, int node, long[] slots, long word) {
    for (int link = links.start(node), end = links.start(node + 1); link < end; link++) {
      slots[links.slot(link)] = Math.min(slots[links.slot(link)], word);
    }
  }

  /** Merges what {@link #sendAgainst} or {@link #sendBack} sent into the nodes' words. */
  static void receiveAgainst(Block block, List<IncomingMessages.Message> messages, long[] words) {
    for (IncomingMessages.Message message : messages) {
      int[] exported = block.routes().exportsTo(message.sender());
      while (message.hasMore()) {
        int node = exported[(int) message.word()];
        words[node] = Math.min(words[node], message.word());
      }
    }
  }

  /** Words that change nothing. */
  static long[] blank(int length) {
    long[] words = new long[length];
    Arrays.fill(words, NONE);
    return words;
  }
}
