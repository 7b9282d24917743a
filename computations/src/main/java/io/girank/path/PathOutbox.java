package io.girank.path;

import io.girank.engine.name.Span;
import java.math.BigInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Packs walks for the blocks that own their nodes, and unpacks them there. */
final class PathOutbox {
  private static final int NODE = 0;
  private static final int TRAIL = 1;
  private static final int COUNT = 2;

  /** Stands in place of a count: this is the walk of the record before. */
  private static final int SAME_WALK = 0;

  /** Stands in place of a count that follows as bytes. */
  private static final long HUGE = Long.MAX_VALUE;

  private final Packer packer = new Packer();
  private final Consumer<Packet> receiver;
  private final Span view = new Span();
  private @Nullable PartialPath previous;

  PathOutbox(Consumer<Packet> receiver) {
    this.receiver = receiver;
  }

  void send(Span node, PartialPath walk) {
    packer.text(NODE, node);
    if (walk == previous) {
      packer.number(SAME_WALK);
    } else {
      if (walk.count.bitLength() < Long.SIZE - 1) {
        packer.number(walk.count.longValue());
      } else {
        packer.number(HUGE).text(COUNT, Span.of(walk.count.toByteArray()));
      }
      packer.text(TRAIL, view.set(walk.trail, 0, walk.trail.length));
      packer.number(walk.hops).number(walk.search);
      previous = walk;
    }
    if (packer.isFull()) {
      flush();
    }
  }

  void flush() {
    if (!packer.isEmpty()) {
      receiver.accept(packer.take());
      previous = null;
    }
  }

  static void unpack(Packet packet, LinkStore links, Frontier into) {
    PartialPath walk = PartialPath.START;
    for (Unpacker in = packet.open(); in.hasMore(); ) {
      int node = links.node(in.text(NODE));
      long small = in.number();
      if (small != SAME_WALK) {
        BigInteger count =
            small == HUGE ? new BigInteger(in.text(COUNT).copy()) : BigInteger.valueOf(small);
        Span trail = in.text(TRAIL);
        byte[] kept = trail.length() == 0 ? PartialPath.START.trail : trail.copy();
        walk = new PartialPath(kept, (int) in.number(), (int) in.number(), count);
      }
      into.add(node, walk);
    }
  }
}
