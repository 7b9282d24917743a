package io.girank.path;

import io.girank.engine.name.Span;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.function.Consumer;

/**
 * Packs what one reader keeps for one block: links, start nodes, and which nodes pass a filter on a
 * property. A packet starts with the number of blocks, and spells out each label once.
 */
final class LinkPackets {
  private static final int NODE = 0;
  private static final int TARGET = 1;
  private static final int LABEL = 2;

  private static final int MARK = 0;
  private static final int NEW_LABEL = 1;

  /** A record of this kind or above is a link, whose label's number is the excess. */
  private static final int LINK = 2;

  private final Packer packer = new Packer();
  private final BitSet labelsSpelt = new BitSet();
  private final int blocks;
  private final Consumer<Packet> receiver;

  LinkPackets(int blocks, Consumer<Packet> receiver) {
    this.blocks = blocks;
    this.receiver = receiver;
    packer.number(blocks);
  }

  void link(Span node, int number, Span label, Span target) {
    if (!labelsSpelt.get(number)) {
      labelsSpelt.set(number);
      packer.number(NEW_LABEL).number(number).text(LABEL, label);
    }
    packer.number(LINK + (long) number).text(NODE, node).text(TARGET, target);
    if (packer.isFull()) {
      flush();
    }
  }

  void mark(Span node, int mark) {
    packer.number(MARK).text(NODE, node).number(mark);
    if (packer.isFull()) {
      flush();
    }
  }

  /** Sends a packet even if it has no records, since that is what makes the block exist. */
  void flush() {
    receiver.accept(packer.take());
    labelsSpelt.clear();
    packer.number(blocks);
  }

  /** Adds a packet's records to {@code store}. */
  static void unpack(Packet packet, LinkStore.Builder store) {
    Unpacker in = packet.open();
    store.blocks((int) in.number());
    IntArrayList labels = new IntArrayList();
    int node = -1;
    while (in.hasMore()) {
      int kind = (int) in.number();
      if (kind == NEW_LABEL) {
        int number = (int) in.number();
        labels.size(Math.max(labels.size(), number + 1));
        labels.set(number, store.label(in.text(LABEL)));
        continue;
      }
      Span name = in.text(NODE);
      node = in.repeated() ? node : store.node(name);
      if (kind == MARK) {
        store.mark(node, (int) in.number());
      } else {
        store.link(node, labels.getInt(kind - LINK), store.node(in.text(TARGET)));
      }
    }
  }
}
