package io.girank.stats;

import io.girank.distances.HopTable;
import io.girank.engine.name.NameHash;
import io.girank.engine.name.NameTable;
import io.girank.engine.name.Span;
import io.girank.engine.wire.Wire;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import org.apache.hadoop.io.Writable;

/** The state of a {@link DiameterSearch}, for the nodes of a block or for one node. */
public final class Bounds implements Writable {
  private static final int DEGREE_BITS = 20;
  private static final int HASH_BITS = 12;

  private final HopTable hops = new HopTable();

  /**
   * Each node's distance from the farthest seed so far, which bounds its eccentricity from below.
   */
  private int[] lower = {};

  /** A distance that no suspect lies beyond, from each node. */
  private int[] upper = {};

  private final int[] row = new int[Long.SIZE];

  public Bounds() {}

  Bounds(int nodes) {
    lower = new int[nodes];
    upper = new int[nodes];
    Arrays.fill(upper, Integer.MAX_VALUE);
  }

  /**
   * Records that the seeds in each node's word arrive in this hop. Only those that are new to a
   * node stay in its word; returns the nodes that have any.
   */
  BitSet arrive(long[] words, DiameterOrders orders) {
    if (orders.hop == 0) {
      hops.reset(words.length, orders.seeds.size());
    }
    BitSet reached = new BitSet(words.length);
    for (int node = 0; node < words.length; node++) {
      if (words[node] != 0 && hops.arrive(node, words, orders.hop)) {
        reached.set(node);
      }
    }
    return reached;
  }

  /** A node's word in hop 0. */
  static long seedWord(NameTable seeds, Span name) {
    int seed = seeds.find(name);
    return seed < 0 ? 0 : 1L << seed;
  }

  /** By the triangle inequality, no suspect is farther from a node than by way of any seed. */
  void bound(int node, Span name, int degree, DiameterOrders orders, Suspects suspects) {
    boolean all = orders.step == DiameterOrders.Step.BOUND;
    if (!hops.isReached(node) || (!all && upper[node] <= orders.atLeast)) {
      return;
    }
    hops.row(node, row);
    int farthest = 0;
    for (int seed = 0; seed < hops.seeds(); seed++) {
      farthest = Math.max(farthest, row[seed]);
      upper[node] = Math.min(upper[node], row[seed] + orders.reach[seed]);
    }
    int links = Math.min(degree, (1 << DEGREE_BITS) - 1);
    if (all) {
      // The first round's one seed says little, so the second takes the best linked nodes.
      lower[node] = orders.round == 1 ? 0 : Math.max(lower[node], farthest);
      suspects.centres.offer(key(lower[node], -links, name), name, degree);
    }
    if (upper[node] > orders.atLeast) {
      suspects.count++;
      suspects.atMost = Math.max(suspects.atMost, upper[node]);
      suspects.outermost.offer(key(-upper[node], links, name), name, degree);
      for (int seed = 0; seed < hops.seeds(); seed++) {
        suspects.reach[seed] = Math.max(suspects.reach[seed], row[seed]);
      }
    }
  }

  /** Orders by two numbers, and scatters the ties over the graph. */
  private static long key(long first, long second, Span name) {
    long tie = NameHash.of(name) & ((1 << HASH_BITS) - 1);
    return (((first << DEGREE_BITS) + second) << HASH_BITS) + tie;
  }

  @Override
  public void write(DataOutput out) throws IOException {
    hops.write(out);
    Wire.write(out, lower);
    Wire.write(out, upper);
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    hops.readFields(in);
    lower = Wire.readInts(in);
    upper = Wire.readInts(in);
  }
}
