package io.girank.search.store;

import java.io.IOException;

/** For each node a row of entries: the nodes that it leads to, ascending, each with a weight. */
public final class Rows {
  static final String STARTS = ".starts";
  static final String TARGETS = ".targets";
  static final String VALUES = ".values";
  static final String TOTALS = ".totals";

  private final Column starts;
  private final Column targets;

  /** Empty where all weights are 1, as are the totals. */
  private final Column values;

  private final Column totals;
  private final boolean weighted;
  private final boolean empty;

  Rows(ColumnFolder files, String name) throws IOException {
    starts = files.open(name + STARTS);
    targets = files.open(name + TARGETS);
    values = files.open(name + VALUES);
    totals = files.open(name + TOTALS);
    weighted = values.bytes() > 0;
    empty = targets.bytes() == 0;
  }

  public boolean isEmpty() {
    return empty;
  }

  /** False if every weight is 1. */
  public boolean isWeighted() {
    return weighted;
  }

  public long start(int node) {
    return empty ? 0 : starts.longAt(node);
  }

  public long end(int node) {
    return start(node + 1);
  }

  public int degree(int node) {
    return (int) (end(node) - start(node));
  }

  public int target(long entry) {
    return targets.intAt(entry);
  }

  public double weight(long entry) {
    return weighted ? Float.intBitsToFloat(value(entry)) : 1;
  }

  int value(long entry) {
    return values.intAt(entry);
  }

  /** The sum of a row's weights. */
  public double total(int node) {
    return weighted ? totals.doubleAt(node) : degree(node);
  }

  /** The targets of {@code count} entries from {@code entry} on. */
  public void read(long entry, int[] into, int count) {
    targets.readInts(entry, into, count);
  }

  /** Likewise their weights, if {@link #isWeighted}, each as the bits of a float. */
  public void readWeights(long entry, int[] into, int count) {
    values.readInts(entry, into, count);
  }

  /** Whether a node's row holds {@code target}. */
  public boolean hasLink(int node, int target) {
    long entry = seek(node, target);
    return entry < end(node) && target(entry) == target;
  }

  /** The first entry of a node's row whose target is not below this one; else the row's end. */
  long seek(int node, int target) {
    long low = start(node);
    for (long high = end(node); low < high; ) {
      long middle = (low + high) >>> 1;
      if (target(middle) < target) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
