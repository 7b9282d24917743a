package io.girank.engine.block;

import io.girank.block.Batch;
import java.util.Arrays;

/**
 * A batch's assignments in as few bits as they need. An assignment waits in three blocks while a
 * graph loads, so these rows set the peak of a folksonomy's memory.
 *
 * <p>The ints are the number of rows; each column's least value and its bits; and then each
 * column's values above that least one, end to end.
 */
final class PackedRows {
  private static final int WIDTH = 3;
  private static final int HEAD = 1 + 2 * WIDTH;

  private PackedRows() {}

  static int[] pack(int[] rows, int length) {
    int[] head = new int[HEAD];
    head[0] = length / WIDTH;
    long rowBits = 0;
    for (int column = 0; column < WIDTH; column++) {
      int least = Integer.MAX_VALUE;
      int most = 0;
      for (int at = column; at < length; at += WIDTH) {
        least = Math.min(least, rows[at]);
        most = Math.max(most, rows[at]);
      }
      head[1 + column] = least;
      head[1 + WIDTH + column] = Integer.SIZE - Integer.numberOfLeadingZeros(most - least);
      rowBits += head[1 + WIDTH + column];
    }
    // Two to spare, since each value is reached through a pair of ints.
    int[] packed = Arrays.copyOf(head, HEAD + (int) (rowBits * head[0] / Integer.SIZE) + 2);
    int bit = HEAD * Integer.SIZE;
    for (int column = 0; column < WIDTH; column++) {
      for (int at = column; at < length; at += WIDTH, bit += head[1 + WIDTH + column]) {
        long shifted = (long) (rows[at] - head[1 + column]) << (bit & 31);
        packed[bit >>> 5] |= (int) shifted;
        packed[(bit >>> 5) + 1] = (int) (shifted >>> 32);
      }
    }
    return packed;
  }

  /** A batch's rows as plain ints. Those of links are never packed. */
  static int[] rows(Batch.Content batch) {
    return batch.form() == Batch.Form.ASSIGNMENTS ? unpack(batch.rows()) : batch.rows();
  }

  static int[] unpack(int[] packed) {
    int[] rows = new int[packed[0] * WIDTH];
    int bit = HEAD * Integer.SIZE;
    for (int column = 0; column < WIDTH; column++) {
      int least = packed[1 + column];
      int bits = packed[1 + WIDTH + column];
      long mask = (1L << bits) - 1;
      for (int at = column; at < rows.length; at += WIDTH, bit += bits) {
        long pair =
            (long) packed[(bit >>> 5) + 1] << 32 | Integer.toUnsignedLong(packed[bit >>> 5]);
        rows[at] = least + (int) (pair >>> (bit & 31) & mask);
      }
    }
    return rows;
  }
}
