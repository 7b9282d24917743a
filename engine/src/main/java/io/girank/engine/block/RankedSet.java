package io.girank.engine.block;

import io.girank.block.Batch;
import java.util.Arrays;
import java.util.List;

/**
 * A set of small ints that tells each member's place in sorted order. It stands in for an int map
 * at a thirtieth of the size, so it stays in cache while links stream past it.
 */
public final class RankedSet {
  private final long[] words;
  private final int[] membersBefore;

  RankedSet(long[] words) {
    this.words = words;
    membersBefore = new int[words.length + 1];
    for (int i = 0; i < words.length; i++) {
      membersBefore[i + 1] = membersBefore[i] + Long.bitCount(words[i]);
    }
  }

  public static RankedSet of(int[] members, int bound) {
    long[] words = new long[(bound >>> 6) + 1];
    for (int member : members) {
      words[member >>> 6] |= 1L << member;
    }
    return new RankedSet(words);
  }

  /** The sources that the rows of one epoch name. */
  static RankedSet ofSources(List<Batch.Content> batches) {
    long[] words = new long[16];
    for (Batch.Content batch : batches) {
      int[] rows = PackedRows.rows(batch);
      for (int column = 1; column < batch.width(); column++) {
        words = mark(words, rows, column, batch.width());
      }
    }
    return new RankedSet(words);
  }

  private static long[] mark(long[] start, int[] rows, int column, int width) {
    long[] words = start;
    for (int i = column; i < rows.length; i += width) {
      int word = rows[i] >>> 6;
      if (word >= words.length) {
        words = Arrays.copyOf(words, word + word / 4 + 1);
      }
      words[word] |= 1L << rows[i];
    }
    return words;
  }

  /** How many members are smaller than {@code member}. */
  public int rank(int member) {
    return membersBefore[member >>> 6] + Long.bitCount(words[member >>> 6] & ((1L << member) - 1));
  }

  /** The members, ascending. */
  public int[] members() {
    int[] members = new int[membersBefore[words.length]];
    int count = 0;
    for (int i = 0; i < words.length; i++) {
      for (long word = words[i]; word != 0; word &= word - 1) {
        members[count++] = (i << 6) + Long.numberOfTrailingZeros(word);
      }
    }
    return members;
  }
}
