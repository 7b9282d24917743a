package io.girank.harmonic;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;

/** A way to count a set of nodes in a row of words. Many rows lie in one array. */
sealed interface Counters {
  /** Words per row. */
  int width();

  /** Puts a node, known by its number if the count is exact and else by a hash, in an empty row. */
  void put(long[] rows, int at, long node);

  /** Adds another row's nodes to a row, and returns whether that has changed it. */
  boolean unite(long[] rows, int at, long[] others, int from);

  double count(long[] rows, int at);

  void write(DataOutput out) throws IOException;

  static Counters read(DataInput in) throws IOException {
    return in.readBoolean() ? new Exact(in.readInt()) : new Estimated(in.readInt());
  }

  /** A bit for each node. */
  record Exact(int nodes) implements Counters {
    @Override
    public int width() {
      return (nodes + Long.SIZE - 1) / Long.SIZE;
    }

    @Override
    public void put(long[] rows, int at, long node) {
      rows[at + (int) (node / Long.SIZE)] = 1L << node;
    }

    @Override
    public boolean unite(long[] rows, int at, long[] others, int from) {
      long fresh = 0;
      for (int i = 0, width = width(); i < width; i++) {
        fresh |= others[from + i] & ~rows[at + i];
        rows[at + i] |= others[from + i];
      }
      return fresh != 0;
    }

    @Override
    public double count(long[] rows, int at) {
      return Arrays.stream(rows, at, at + width()).map(Long::bitCount).sum();
    }

    @Override
    public void write(DataOutput out) throws IOException {
      out.writeBoolean(true);
      out.writeInt(nodes);
    }
  }

  /** HyperLogLog, with a byte for each register so that a word unites eight at once. */
  record Estimated(int registers) implements Counters {
    private static final long HIGH_BITS = 0x8080808080808080L;

    /**
     * The most that a register holds. Sums of 2 to the power of this less a register fit a long.
     */
    private static final int MAX_RANK = 46;

    /** The relative standard error of a count. */
    double standardError() {
      return 1.04 / Math.sqrt(registers);
    }

    @Override
    public int width() {
      return registers / Long.BYTES;
    }

    @Override
    public void put(long[] rows, int at, long node) {
      int register = (int) node & (registers - 1);
      long rank = Math.min(Long.numberOfLeadingZeros(node) + 1, MAX_RANK);
      rows[at + register / Long.BYTES] = rank << (register % Long.BYTES * Byte.SIZE);
    }

    @Override
    public boolean unite(long[] rows, int at, long[] others, int from) {
      long fresh = 0;
      for (int i = 0, width = width(); i < width; i++) {
        long own = rows[at + i];
        // A byte keeps its high bit where the other's register is at least as great.
        long difference = (others[from + i] | HIGH_BITS) - own;
        long greater = difference & HIGH_BITS;
        long gain = difference & (greater - (greater >>> 7));
        rows[at + i] = own + gain;
        fresh |= gain;
      }
      return fresh != 0;
    }

    /**
     * Ertl's estimator ("New cardinality estimation algorithms for HyperLogLog sketches", 2017),
     * which needs no switch between small and large counts.
     */
    @Override
    public double count(long[] rows, int at) {
      long powers = 0;
      int filled = 0;
      for (int i = at, end = at + width(); i < end; i++) {
        powers += rows[i] == 0 ? (long) Long.BYTES << MAX_RANK : powers(rows[i]);
        filled += Long.bitCount((rows[i] + ~HIGH_BITS) & HIGH_BITS);
      }
      int empty = registers - filled;
      double sum = Math.scalb((double) (powers - ((long) empty << MAX_RANK)), -MAX_RANK);
      double m = registers;
      return m * m / (2 * Math.log(2)) / (sum + m * sigma(empty / m));
    }

    @Override
    public void write(DataOutput out) throws IOException {
      out.writeBoolean(false);
      out.writeInt(registers);
    }

    private static long powers(long word) {
      long sum = 0;
      for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
        // A shift reads only the low six bits of its distance.
        sum += (1L << MAX_RANK) >>> (word >>> shift);
      }
      return sum;
    }

    /** What stands in for the empty registers, given their share, which is below 1. */
    private static double sigma(double share) {
      double sum = share;
      double power = share;
      for (double factor = 1, before = -1; sum != before; factor *= 2) {
        before = sum;
        power *= power;
        sum += power * factor;
      }
      return sum;
    }
  }
}
