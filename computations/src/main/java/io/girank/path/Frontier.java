package io.girank.path;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Walks with the nodes that they have come to. It is the job's combiner: the block that sends
 * merges what meets at a node, and so does the block that receives.
 */
final class Frontier {
  /** So many bytes of trails weigh as much as one more path, which ties the cap to memory. */
  static final int BYTES_PER_PATH = 32;

  /** What happens when two walks of one search, or of none, come to the same node. */
  enum Merge {
    KEEP_BOTH,
    ADD_COUNTS,
    FIRST_BY_NAME
  }

  private final Merge merge;
  private final IntArrayList nodes = new IntArrayList();
  private final List<PartialPath> walks = new ArrayList<>();
  private final Long2IntOpenHashMap places = new Long2IntOpenHashMap();

  /** Small counts that are yet to be added to each walk's, which saves a BigInteger per link. */
  private final LongArrayList pending = new LongArrayList();

  private long trailBytes;

  Frontier() {
    this(Merge.KEEP_BOTH);
  }

  Frontier(Merge merge) {
    this.merge = merge;
    places.defaultReturnValue(-1);
  }

  void add(int node, PartialPath walk) {
    int place = merge == Merge.KEEP_BOTH ? -1 : places.putIfAbsent(walk.at(node), size());
    if (place < 0) {
      append(node, walk);
    } else if (merge == Merge.FIRST_BY_NAME) {
      if (walk.hops > 0 && Arrays.compareUnsigned(walk.trail, walks.get(place).trail) < 0) {
        walks.set(place, walk);
      }
    } else if (walk.count.bitLength() < Integer.SIZE) {
      pending.set(place, pending.getLong(place) + walk.count.intValue());
    } else {
      walks.set(place, walks.get(place).plus(walk.count));
    }
  }

  private void append(int node, PartialPath walk) {
    if (walks.isEmpty() || walks.get(size() - 1) != walk) {
      trailBytes += walk.trail.length;
    }
    nodes.add(node);
    walks.add(walk);
    if (merge == Merge.ADD_COUNTS) {
      pending.add(0);
    }
  }

  int size() {
    return nodes.size();
  }

  /** What counts towards the cap on paths in flight. */
  long weight() {
    return size() + trailBytes / BYTES_PER_PATH;
  }

  int node(int place) {
    return nodes.getInt(place);
  }

  PartialPath walk(int place) {
    long more = merge == Merge.ADD_COUNTS ? pending.getLong(place) : 0;
    return more == 0 ? walks.get(place) : walks.get(place).plus(BigInteger.valueOf(more));
  }

  byte[] line(int place, LinkStore links) {
    return walks.get(place).line(links.field(node(place)));
  }

  /** Compares two paths' output lines, nearly always without building them. */
  int compare(int a, int b, LinkStore links) {
    byte[] first = walks.get(a).trail;
    byte[] second = walks.get(b).trail;
    int differs = Arrays.mismatch(first, second);
    if (differs < 0) {
      return Arrays.compareUnsigned(links.field(node(a)), links.field(node(b)));
    }
    return differs < Math.min(first.length, second.length)
        ? Byte.compareUnsigned(first[differs], second[differs])
        : Arrays.compareUnsigned(line(a, links), line(b, links));
  }
}
