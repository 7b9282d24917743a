package io.girank.engine.block;

import io.girank.block.Batch;
import io.girank.block.InLinks;
import io.girank.engine.BadInputException;
import java.util.Arrays;

/**
 * Sorts a block's rows by target into {@link InLinks}: one pass counts, a second places. Repeats
 * are then dropped in place.
 */
final class InLinksBuilder {
  private static final int MAX_LINKS = Integer.MAX_VALUE - 16;

  /** Counts at first; then where each row's next link goes, which ends as the next row's start. */
  private final int[] starts;

  private int[] slots = {};
  private double[] weights = {};
  private long links;
  private boolean weighted;
  private boolean assignments;

  InLinksBuilder(int nodes) {
    starts = new int[nodes + 1];
  }

  void count(Batch.Content batch, int[] nodeOfNumber) {
    int[] rows = PackedRows.rows(batch);
    int width = batch.width();
    for (int i = 0; i < rows.length; i += width) {
      starts[nodeOfNumber[rows[i]] + 1] += width - 1;
    }
    links += (long) rows.length / width * (width - 1);
    weighted |= batch.values().length > 0;
    assignments |= batch.form() == Batch.Form.ASSIGNMENTS;
  }

  void allocate() {
    if (links > MAX_LINKS) {
      throw new BadInputException("One block holds over two billion links; raise --blocks.");
    }
    int start = 0;
    for (int node = 1; node < starts.length; node++) {
      int count = starts[node];
      starts[node] = start;
      start += count;
    }
    slots = new int[start];
    weights = new double[weighted ? start : 0];
  }

  void place(Batch.Content batch, int[] nodeOfNumber, RankedSet sources, int[] slotOfRank) {
    int[] rows = PackedRows.rows(batch);
    int width = batch.width();
    for (int i = 0; i < rows.length; i += width) {
      int cursor = nodeOfNumber[rows[i]] + 1;
      int link = starts[cursor];
      starts[cursor] = link + width - 1;
      slots[link] = slotOfRank[sources.rank(rows[i + 1])];
      if (width == 3) {
        slots[link + 1] = slotOfRank[sources.rank(rows[i + 2])];
      } else if (weighted) {
        weights[link] = batch.values().length == 0 ? 1 : batch.values()[i / 2];
      }
    }
  }

  InLinks build(boolean mergeDuplicates, int slotCount) {
    if (assignments) {
      dropRepeatedAssignments();
    } else if (mergeDuplicates) {
      dropRepeatedLinks(slotCount);
    }
    return new InLinks(starts, slots, weights);
  }

  /** Needs no sorting: a slot is a repeat if it was last kept within the current row. */
  private void dropRepeatedLinks(int slotCount) {
    int[] keptAt = new int[slotCount];
    Arrays.fill(keptAt, -1);
    int kept = 0;
    int link = 0;
    for (int node = 0; node + 1 < starts.length; node++) {
      for (; link < starts[node + 1]; link++) {
        int earlier = keptAt[slots[link]];
        if (earlier < starts[node]) {
          keptAt[slots[link]] = kept;
          if (weighted) {
            weights[kept] = weights[link];
          }
          slots[kept++] = slots[link];
        } else if (weighted) {
          weights[earlier] = Math.max(weights[earlier], weights[link]);
        }
      }
      starts[node + 1] = kept;
    }
  }

  private void dropRepeatedAssignments() {
    long[] pairs = {};
    int kept = 0;
    int link = 0;
    for (int node = 0; node + 1 < starts.length; node++) {
      int count = (starts[node + 1] - link) / 2;
      if (pairs.length < count) {
        pairs = new long[count];
      }
      for (int i = 0; i < count; i++, link += 2) {
        pairs[i] = (long) slots[link] << 32 | slots[link + 1];
      }
      Arrays.sort(pairs, 0, count);
      for (int i = 0; i < count; i++) {
        if (i == 0 || pairs[i] != pairs[i - 1]) {
          slots[kept++] = (int) (pairs[i] >>> 32);
          slots[kept++] = (int) pairs[i];
        }
      }
      starts[node + 1] = kept;
    }
  }
}
