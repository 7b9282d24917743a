package io.girank.engine.program;

import io.girank.engine.wire.FieldsWritable;
import java.util.Arrays;

/**
 * A row of hop counts per node, -1 at first. Each takes as few bits as the greatest needs: two up
 * to 2 hops, four up to 14, and so on.
 */
public final class HopRows implements FieldsWritable {
  /** For each power of two, a byte's bits that far apart. It sets several cells at once. */
  private static final long[][] SPREAD = new long[6][256];

  static {
    for (int power = 0; power < SPREAD.length; power++) {
      for (int some = 1; some < SPREAD[power].length; some++) {
        SPREAD[power][some] = SPREAD[power][some >> 1] << (1 << power) | (some & 1);
      }
    }
  }

  private int nodes;
  private int width;
  private int bits;
  private int rowWords;
  private long[] words = {};
  private transient int[] row = {};

  HopRows() {}

  HopRows(int nodes, int width) {
    this.nodes = nodes;
    this.width = width;
    allocate(2);
  }

  private void allocate(int cellBits) {
    bits = cellBits;
    rowWords = (width * bits + Long.SIZE - 1) / Long.SIZE;
    words = new long[ColumnSpec.cells((long) nodes * rowWords)];
  }

  /**
   * Gives {@code hops} to cell {@code 64 * word + i} for each bit i of {@code cells}. They hold -1.
   */
  public void set(int node, int word, long cells, int hops) {
    while ((hops + 1L) >>> bits != 0) {
      widen();
    }
    long[] spread = SPREAD[Integer.numberOfTrailingZeros(bits)];
    int group = Math.min(Byte.SIZE, Long.SIZE / bits);
    for (long rest = cells; rest != 0; ) {
      int cell = Long.numberOfTrailingZeros(rest) & -group;
      int some = (int) (rest >>> cell) & ((1 << group) - 1);
      int bit = (word * Long.SIZE + cell) * bits;
      words[node * rowWords + (bit >>> 6)] |= spread[some] * (hops + 1L) << bit;
      rest ^= (long) some << cell;
    }
  }

  private void widen() {
    HopRows wider = new HopRows(0, width);
    wider.nodes = nodes;
    wider.allocate(2 * bits);
    for (int node = 0; node < nodes; node++) {
      for (int word = 0; word < rowWords; word++) {
        long cells = words[node * rowWords + word];
        for (int bit = word * Long.SIZE * 2; cells != 0; cells >>>= bits, bit += 2 * bits) {
          wider.words[node * wider.rowWords + (bit >>> 6)] |= (cells & ((1L << bits) - 1)) << bit;
        }
      }
    }
    bits = wider.bits;
    rowWords = wider.rowWords;
    words = wider.words;
  }

  public void clear(int node) {
    Arrays.fill(words, node * rowWords, (node + 1) * rowWords, 0);
  }

  /** Valid until the next call. */
  public int[] row(int node) {
    row = row.length == rowWords * Long.SIZE / bits ? row : new int[rowWords * Long.SIZE / bits];
    for (int word = 0; word < rowWords; word++) {
      unpack(words[node * rowWords + word], bits, row, word * Long.SIZE / bits);
    }
    return row.length == width ? row : Arrays.copyOf(row, width);
  }

  private static void unpack(long cells, int bits, int[] hops, int first) {
    long mask = (1L << bits) - 1;
    long rest = cells;
    for (int cell = first, end = first + Long.SIZE / bits; cell < end; cell++, rest >>>= bits) {
      hops[cell] = (int) (rest & mask) - 1;
    }
  }
}
