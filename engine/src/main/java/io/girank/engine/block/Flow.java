package io.girank.engine.block;

import io.girank.block.Block;
import io.girank.block.InLinks;
import io.girank.block.Routes;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Moves a word per node over one link, in either direction, and merges the words that meet. A block
 * holds only its in-links, so against the links it merges per slot and sends the slots back.
 */
public enum Flow {
  LEAST(Long.MAX_VALUE),
  UNION(0);

  /** The word that changes nothing. */
  private final long none;

  Flow(long none) {
    this.none = none;
  }

  private long merge(long a, long b) {
    return this == LEAST ? Math.min(a, b) : a | b;
  }

  /** Sends the words of some nodes to the targets of their links. */
  public static void sendAlong(Block block, BitSet nodes, long[] words, Mail mail, Enum<?> topic) {
    if (nodes.isEmpty()) {
      return;
    }
    block
        .routes()
        .exports()
        .forEach(
            (receiver, exported) -> {
              LongArrayList letter = mail.to(receiver, topic);
              for (int place = 0; place < exported.length; place++) {
                if (nodes.get(exported[place])) {
                  letter.add(place);
                  letter.add(words[exported[place]]);
                }
              }
            });
  }

  /** What {@link #sendAlong} sent, by slot. */
  public long[] bySlot(Block block, List<Inbox.Letter> letters) {
    long[] slots = blank(block.slots());
    for (Inbox.Letter letter : letters) {
      int first = block.routes().firstSlot(letter.sender());
      while (letter.hasMore()) {
        slots[first + (int) letter.word()] = letter.word();
      }
    }
    return slots;
  }

  /** Merges what {@link #sendAlong} sent into the nodes' words. */
  public void receiveAlong(Block block, List<Inbox.Letter> letters, long[] words) {
    if (letters.isEmpty()) {
      return;
    }
    long[] slots = bySlot(block, letters);
    InLinks links = block.inLinks();
    for (int node = 0; node < words.length; node++) {
      words[node] = gather(links, node, slots, words[node]);
    }
  }

  private long gather(InLinks links, int node, long[] slots, long own) {
    long word = own;
    for (int link = links.start(node), end = links.start(node + 1); link < end; link++) {
      word = merge(word, slots[links.slot(link)]);
    }
    return word;
  }

  /** Sends the words of some nodes to the sources of their in-links. */
  public void sendAgainst(Block block, BitSet nodes, long[] words, Mail mail, Enum<?> topic) {
    if (nodes.isEmpty()) {
      return;
    }
    long[] slots = blank(block.slots());
    nodes.stream().forEach(node -> scatter(block.inLinks(), node, slots, words[node]));
    sendBack(block, slots, mail, topic);
  }

  /** Sends a word per slot to the slot's node. */
  public void sendBack(Block block, long[] slots, Mail mail, Enum<?> topic) {
    Routes routes = block.routes();
    for (int i = 0; i < routes.senders().length; i++) {
      LongArrayList letter = mail.to(routes.senders()[i], topic);
      int first = routes.firstSlots()[i];
      for (int slot = first; slot < routes.firstSlots()[i + 1]; slot++) {
        if (slots[slot] != none) {
          letter.add(slot - first);
          letter.add(slots[slot]);
        }
      }
    }
  }

  private void scatter(InLinks links, int node, long[] slots, long word) {
    for (int link = links.start(node), end = links.start(node + 1); link < end; link++) {
      slots[links.slot(link)] = merge(slots[links.slot(link)], word);
    }
  }

  /** Merges what {@link #sendAgainst} or {@link #sendBack} sent into the nodes' words. */
  public void receiveAgainst(Block block, List<Inbox.Letter> letters, long[] words) {
    for (Inbox.Letter letter : letters) {
      int[] exported = block.routes().exportsTo(letter.sender());
      while (letter.hasMore()) {
        int node = exported[(int) letter.word()];
        words[node] = merge(words[node], letter.word());
      }
    }
  }

  /** Words that change nothing. */
  public long[] blank(int length) {
    long[] words = new long[length];
    Arrays.fill(words, none);
    return words;
  }
}
