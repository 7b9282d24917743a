package io.girank.input.unpack.bzip2;

import java.util.Arrays;

/**
 * The inverse Burrows-Wheeler transform. Each row of a block names the next, so a single walk waits
 * for one cache miss after another. Here several lanes walk stretches of that chain at once, each
 * from one of a set of evenly spaced rows to the next such row, and the stretches are then joined.
 */
final class InverseBwt {
  private static final int LANES = 16;
  private static final int SPACING = 256;
  private static final int MAX_STRETCHES = SortedBlock.MAX_BYTES / SPACING + 1;

  /** By row: the next row, above the row's first byte. */
  private final int[] links = new int[SortedBlock.MAX_BYTES];

  private final byte[] walked = new byte[SortedBlock.MAX_BYTES];

  // By stretch: where its bytes lie in walked, and the row that follows it.
  private final int[] starts = new int[MAX_STRETCHES];
  private final int[] lengths = new int[MAX_STRETCHES];
  private final int[] followers = new int[MAX_STRETCHES];

  /** Replaces the block's bytes by the text that starts in {@code firstRow}. */
  void unsort(SortedBlock block, int firstRow) throws DamagedException {
    if (firstRow >= block.length) {
      throw new DamagedException("A block starts outside itself");
    }
    link(block);
    Arrays.fill(lengths, 0);
    if (block.length > LANES * SPACING) {
      walkStretches(block.length);
    }
    join(firstRow, block.bytes, block.length);
  }

  private void link(SortedBlock block) {
    int[] rows = new int[block.counts.length];
    for (int value = 1; value < rows.length; value++) {
      rows[value] = rows[value - 1] + block.counts[value - 1];
    }
    byte[] bytes = block.bytes;
    int length = block.length;
    for (int at = 0; at < length; ) {
      int value = bytes[at] & 0xFF;
      int row = rows[value];
      do {
        links[row++] = at++ << Byte.SIZE | value;
      } while (at < length && (bytes[at] & 0xFF) == value);
      rows[value] = row;
    }
  }

  /**
   * Ends when a lane finds no stretch left. No row is walked twice, so each lane's share suffices.
   */
  private void walkStretches(int length) {
    int share = length / LANES;
    int[] rows = new int[LANES];
    int[] stretches = new int[LANES];
    for (int lane = 0; lane < LANES; lane++) {
      rows[lane] = lane * SPACING;
      stretches[lane] = lane;
      starts[lane] = lane * share;
    }
    int fresh = LANES;
    for (int step = 0; step < share; step++) {
      for (int lane = 0, at = step; lane < LANES; lane++, at += share) {
        int link = links[rows[lane]];
        walked[at] = (byte) link;
        int row = link >>> Byte.SIZE;
        if (row % SPACING == 0) {
          int done = stretches[lane];
          lengths[done] = at + 1 - starts[done];
          followers[done] = row;
          row = fresh * SPACING;
          if (row >= length) {
            return;
          }
          starts[fresh] = at + 1;
          stretches[lane] = fresh++;
        }
        rows[lane] = row;
      }
    }
  }

  /** What no lane finished is walked here. A periodic text passes its stretches several times. */
  private void join(int firstRow, byte[] text, int length) {
    int row = firstRow;
    for (int at = 0; at < length; ) {
      int stretch = row / SPACING;
      if (row % SPACING == 0 && lengths[stretch] > 0) {
        int count = Math.min(lengths[stretch], length - at);
        System.arraycopy(walked, starts[stretch], text, at, count);
        at += count;
        row = followers[stretch];
      } else {
        text[at++] = (byte) links[row];
        row = links[row] >>> Byte.SIZE;
      }
    }
  }
}
