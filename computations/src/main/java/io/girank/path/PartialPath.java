package io.girank.path;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * A path on its way, without the node that it has come to. All links of one predicate out of a node
 * therefore share one walk.
 */
final class PartialPath {
  static final PartialPath START = new PartialPath(new byte[0], 0, 0, BigInteger.ONE);

  /** The start of the path's output line: each node and predicate so far, with a tab after it. */
  final byte[] trail;

  /** The links in the trail. */
  final int hops;

  /** Tells apart the searches of one step; 0 in other steps. */
  final int search;

  /**
   * How many paths this stands for. More than one only in a counting query, which has no trails.
   */
  final BigInteger count;

  PartialPath(byte[] trail, int hops, int search, BigInteger count) {
    this.trail = trail;
    this.hops = hops;
    this.search = search;
    this.count = count;
  }

  /** This walk as it leaves {@code node} by {@code predicate}; both are output fields. */
  PartialPath leaving(byte[] node, byte[] predicate) {
    byte[] longer = Arrays.copyOf(trail, trail.length + node.length + predicate.length + 2);
    System.arraycopy(node, 0, longer, trail.length, node.length);
    longer[trail.length + node.length] = '\t';
    System.arraycopy(predicate, 0, longer, trail.length + node.length + 1, predicate.length);
    longer[longer.length - 1] = '\t';
    return new PartialPath(longer, hops + 1, search, count);
  }

  PartialPath inSearch(int id) {
    return id == search ? this : new PartialPath(trail, hops, id, count);
  }

  PartialPath plus(BigInteger more) {
    return new PartialPath(trail, hops, search, count.add(more));
  }

  /** The output line of the path that ends at {@code node}. */
  byte[] line(byte[] node) {
    byte[] line = Arrays.copyOf(trail, trail.length + node.length);
    System.arraycopy(node, 0, line, trail.length, node.length);
    return line;
  }

  /** The first field of a trail or a line, which is the node where the path starts. */
  static String origin(byte[] line) {
    int end = 0;
    while (end < line.length && line[end] != '\t') {
      end++;
    }
    return new String(line, 0, end, UTF_8);
  }

  /** Names this walk's search and a node in one number. */
  long at(int node) {
    return (long) search << 32 | node;
  }
}
