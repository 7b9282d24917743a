package io.girank.engine.program;

import io.girank.engine.BadInputException;
import java.util.Arrays;

/**
 * A column of a {@link Table}.
 *
 * @param width its cells per node
 * @param initial the word that each cell holds at first
 * @param overIn whether nodes read it over their in-links
 */
public record ColumnSpec(
    String name,
    Cell cell,
    int width,
    long initial,
    boolean printed,
    boolean overIn,
    boolean overOut) {
  /** What the word of a cell stands for. */
  public enum Cell {
    /** The bits of a double. */
    REAL,
    WHOLE,
    /** A number that {@link Table#name} turns into a node's name. */
    NODE,
    /** It has no word, but a place in the table's {@link HopRows}. */
    HOPS
  }

  /** Cells for so many nodes, as they are at first. */
  long[] blank(int nodes) {
    long[] words = new long[cell == Cell.HOPS ? 0 : cells((long) nodes * width)];
    if (initial != 0) {
      Arrays.fill(words, initial);
    }
    return words;
  }

  /** Refuses more than an array holds. */
  static int cells(long count) {
    if (count > it.unimi.dsi.fastutil.Arrays.MAX_ARRAY_SIZE) {
      throw new BadInputException("One block's values take over 16 GB; raise --blocks.");
    }
    return (int) count;
  }
}
