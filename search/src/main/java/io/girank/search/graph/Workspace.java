package io.girank.search.graph;

import io.girank.search.store.Rows;

/** The arrays that one question works in. */
final class Workspace {
  private final int[] targets = new int[2048];
  private final int[] weights = new int[targets.length];
  private final SparseVector first;
  private final SparseVector second;

  Workspace(int nodes) {
    first = new SparseVector(nodes);
    second = new SparseVector(nodes);
  }

  SparseVector first() {
    return first;
  }

  SparseVector second() {
    return second;
  }

  /** Adds {@code amount} to the target of each entry from {@code start} up to {@code end}. */
  void addToEach(Rows rows, long start, long end, double amount, SparseVector into) {
    for (long entry = start; entry < end; entry += targets.length) {
      int count = (int) Math.min(targets.length, end - entry);
      rows.read(entry, targets, count);
      for (int i = 0; i < count; i++) {
        into.add(targets[i], amount);
      }
    }
  }

  /** Divides {@code amount} among the targets of a node's row, by weight. */
  void spread(Rows rows, int node, double amount, SparseVector into) {
    addByWeight(rows, rows.start(node), rows.end(node), amount / rows.total(node), into);
  }

  /** As {@link #addToEach}, with {@code amount} for each unit of an entry's weight. */
  void addByWeight(Rows rows, long start, long end, double amount, SparseVector into) {
    if (!rows.isWeighted()) {
      addToEach(rows, start, end, amount, into);
      return;
    }
    for (long entry = start; entry < end; entry += targets.length) {
      int count = (int) Math.min(targets.length, end - entry);
      rows.read(entry, targets, count);
      rows.readWeights(entry, weights, count);
      for (int i = 0; i < count; i++) {
        into.add(targets[i], amount * Float.intBitsToFloat(weights[i]));
      }
    }
  }

  void clear() {
    first.clear();
    second.clear();
  }
}
