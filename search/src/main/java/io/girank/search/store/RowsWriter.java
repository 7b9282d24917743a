package io.girank.search.store;

import com.google.common.io.Closer;
import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Writes {@link Rows} from entries that come in order, or sorts them first. */
final class RowsWriter implements Closeable {
  /** What becomes of entries with the same row and target. */
  enum Repeats {
    /** One entry, with the sum of their weights. */
    SUM,
    /** One entry, with the largest. */
    MAX,
    /** The values are no weights, and each different one stays. */
    DISTINCT
  }

  /** Takes entries. A value is the bits of a float, unless repeats are {@link Repeats#DISTINCT}. */
  interface Sink {
    void entry(int row, int target, int value);
  }

  /** Hands over the same entries, in any order, on each call. */
  interface Source {
    void forEach(Sink sink) throws IOException;
  }

  static final int ONE = Float.floatToIntBits(1);

  /** Sorting holds this many entries at a time; more take further passes. */
  private static final long AT_ONCE = Math.min(1 << 27, Runtime.getRuntime().maxMemory() / 48);

  private final Closer open = Closer.create();
  private final ColumnFolder.Writer starts;
  private final ColumnFolder.Writer targets;
  private final ColumnFolder.Writer values;
  private final ColumnFolder.Writer totals;
  private long entries;

  RowsWriter(ColumnFolder files, String name) throws IOException {
    starts = open.register(files.create(name + Rows.STARTS));
    targets = open.register(files.create(name + Rows.TARGETS));
    values = open.register(files.create(name + Rows.VALUES));
    totals = open.register(files.create(name + Rows.TOTALS));
    starts.addLong(0);
  }

  /** Writes and opens the rows of {@code size} nodes. */
  static Rows sort(ColumnFolder files, String name, int size, Repeats repeats, Source source)
      throws IOException {
    long[] starts = new long[size + 1];
    boolean[] weighted = {repeats != Repeats.MAX};
    source.forEach(
        (row, target, value) -> {
          starts[row + 1]++;
          weighted[0] |= value != ONE;
        });
    Arrays.parallelPrefix(starts, Long::sum);
    try (RowsWriter writer = new RowsWriter(files, name)) {
      for (int first = 0, end = 0; first < size && starts[size] > 0; first = end) {
        do {
          end++;
        } while (end < size && starts[end + 1] - starts[first] <= AT_ONCE);
        writer.sortRange(
            Arrays.copyOfRange(starts, first, end + 1), first, source, repeats, weighted[0]);
      }
    }
    return new Rows(files, name);
  }

  private void sortRange(long[] range, int first, Source source, Repeats repeats, boolean weighted)
      throws IOException {
    int[] bounds =
        Arrays.stream(range).mapToInt(start -> Math.toIntExact(start - range[0])).toArray();
    int rows = bounds.length - 1;
    int[] next = bounds.clone();
    long[] held = new long[bounds[rows]];
    source.forEach(
        (row, target, value) -> {
          if (row >= first && row - first < rows) {
            held[next[row - first]++] = (long) target << Integer.SIZE | value;
          }
        });
    IntStream.range(0, rows)
        .parallel()
        .forEach(row -> Arrays.sort(held, bounds[row], bounds[row + 1]));
    for (int row = 0; row < rows; row++) {
      addRow(held, bounds[row], bounds[row + 1], repeats, weighted);
    }
  }

  private void addRow(long[] held, int from, int to, Repeats repeats, boolean weighted) {
    int ignoredBits = repeats == Repeats.DISTINCT ? 0 : Integer.SIZE;
    double total = 0;
    double sum = 0;
    for (int at = from; at < to; at++) {
      sum += Float.intBitsToFloat((int) held[at]);
      if (at + 1 == to || held[at + 1] >> ignoredBits != held[at] >> ignoredBits) {
        int value = repeats == Repeats.SUM ? bits(sum) : (int) held[at];
        add((int) (held[at] >> Integer.SIZE));
        if (weighted) {
          values.addInt(value);
        }
        total += repeats == Repeats.DISTINCT ? 1 : Float.intBitsToFloat(value);
        sum = 0;
      }
    }
    if (weighted) {
      totals.addDouble(total);
    }
    endRow();
  }

  /** A weight as a value. One beyond a float's range becomes the nearest within. */
  static int bits(double weight) {
    return Float.floatToIntBits(
        weight <= 0 ? 0 : (float) Math.min(Math.max(weight, Float.MIN_NORMAL), Float.MAX_VALUE));
  }

  /** Adds the next target of the current row. */
  void add(int target) {
    targets.addInt(target);
    entries++;
  }

  void endRow() {
    starts.addLong(entries);
  }

  @Override
  public void close() throws IOException {
    open.close();
  }
}
