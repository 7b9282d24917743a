package io.girank.engine.program;

import io.girank.block.InLinks;
import org.jspecify.annotations.Nullable;

/**
 * What the nodes of a {@link Table} see over their links in one direction.
 *
 * @param links for each node, the slots of its neighbours
 * @param words by column, a row of cells per slot; null for a column that is not read this way
 * @param rows if not null, the row of each slot, or -1 for a neighbour that is not seen
 */
public record Neighbours(InLinks links, long[] @Nullable [] words, int @Nullable [] rows) {
  /** Where nothing is read. */
  static Neighbours none(int columns) {
    return new Neighbours(InLinks.NONE, new long[columns][], null);
  }

  /** Whether any column is read this way. */
  public boolean areHeard() {
    for (long[] cells : words) {
      if (cells != null) {
        return true;
      }
    }
    return false;
  }

  /** The row of the neighbour at a link's other end, or -1. */
  public int row(int link) {
    return rows == null ? links.slot(link) : rows[links.slot(link)];
  }
}
