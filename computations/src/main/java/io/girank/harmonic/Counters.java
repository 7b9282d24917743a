package io.girank.harmonic;

import java.util.Arrays;
import java.util.function.LongBinaryOperator;

/**
 * A way to count a set of nodes in a row of words. As an operator it unites two rows, word by word.
 */
sealed interface Counters extends LongBinaryOperator {
  /** Words per row. */
  int width();

  /** The row of one node, known by its number if the count is exact and else by a hash. */
  long[] of(long node);

  double count(long[] row);

  /** A bit for each node. */
  record Exact(int nodes) implements Counters {
    @Override
    public int width() {
      return (nodes + Long.SIZE - 1) / Long.SIZE;
    }

    @Override
    public long[] of(long node) {
      long[] row = new long[width()];
      row[(int) (node / Long.SIZE)] = 1L << node;
      return row;
    }

    @Override
    public long applyAsLong(long own, long other) {
      return own | other;
    }

    @Override
    public double count(long[] row) {
      return Arrays.stream(row).map(Long::bitCount).sum();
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
    public long[] of(long node) {
      int register = (int) node & (registers - 1);
      long rank = Math.min(Long.numberOfLeadingZeros(node) + 1, MAX_RANK);
      long[] row = new long[width()];
      row[register / Long.BYTES] = rank << (register % Long.BYTES * Byte.SIZE);
      return row;
    }

    @Override
    public long applyAsLong(long own, long other) {
      // A byte keeps its high bit where the other's register is at least as great.
      long difference = (other | HIGH_BITS) - own;
      long greater = difference & HIGH_BITS;
      return own + (difference & (greater - (greater >>> 7)));
    }

    /**
     * Ertl's estimator ("New cardinality estimation algorithms for HyperLogLog sketches", 2017),
     * which needs no switch between small and large counts.
     */
    @Override
    public double count(long[] row) {
      long powers = 0;
      int filled = 0;
      for (long word : row) {
        powers += word == 0 ? (long) Long.BYTES << MAX_RANK : powers(word);
        filled += Long.bitCount((word + ~HIGH_BITS) & HIGH_BITS);
      }
      int empty = registers - filled;
      double sum = Math.scalb((double) (powers - ((long) empty << MAX_RANK)), -MAX_RANK);
      double m = registers;
      return m * m / (2 * Math.log(2)) / (sum + m * sigma(empty / m));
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
