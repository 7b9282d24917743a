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
  // For each row of the batch at hand, where its first link goes and a source's slot.
  private int[] places = {};
  private int[] found = {};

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

  /** Each loop has one access that misses the cache, so that many can be under way at once. */
  void place(Batch.Content batch, int[] nodeOfNumber, RankedSet sources, int[] slotOfRank) {
    int[] rows = PackedRows.rows(batch);
    int width = batch.width();
    int count = rows.length / width;
    if (places.length < count) {
      places = new int[count];
      found = new int[count];
    }
    findPlaces(rows, width, nodeOfNumber);
    for (int column = 1; column < width; column++) {
      for (int row = 0; row < count; row++) {
        found[row] = slotOfRank[sources.rank(rows[row * width + column])];
      }
      for (int row = 0; row < count; row++) {
        slots[places[row] + column - 1] = found[row];
      }
    }
    for (int row = 0; weighted && row < count; row++) {
      weights[places[row]] = batch.values().length == 0 ? 1 : batch.values()[row];
    }
  }

  private void findPlaces(int[] rows, int width, int[] nodeOfNumber) {
    int count = rows.length / width;
    for (int row = 0; row < count; row++) {
      places[row] = nodeOfNumber[rows[row * width]] + 1;
    }
    for (int row = 0; row < count; row++) {
      int cursor = places[row];
      places[row] = starts[cursor];
      starts[cursor] += width - 1;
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
