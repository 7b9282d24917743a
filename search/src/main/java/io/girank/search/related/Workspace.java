package io.girank.search.related;

import io.girank.search.graph.Rows;

/** The arrays that one question works in. */
final class Workspace {
  private final int[] targets = new int[2048];
  private final Tally first;
  private final Tally second;

  Workspace(int nodes) {
    first = new Tally(nodes);
    second = new Tally(nodes);
  }

  Tally first() {
    return first;
  }

  Tally second() {
    return second;
  }

  /** Adds {@code amount} to the target of each entry from {@code start} up to {@code end}. */
  void addToEach(Rows rows, long start, long end, double amount, Tally into) {
    for (long entry = start; entry < end; entry += targets.length) {
      int count = (int) Math.min(targets.length, end - entry);
      rows.read(entry, targets, count);
      for (int i = 0; i < count; i++) {
        into.add(targets[i], amount);
      }
    }
  }

  /** Divides {@code amount} among the targets of a node's row, by weight. */
  void spread(Rows rows, int node, double amount, Tally into) {
    double share = amount / rows.total(node);
    long end = rows.end(node);
    if (!rows.isWeighted()) {
      addToEach(rows, rows.start(node), end, share, into);
      return;
    }
    for (long entry = rows.start(node); entry < end; entry++) {
      into.add(rows.target(entry), share * rows.weight(entry));
    }
  }

  void clear() {
    first.clear();
    second.clear();
  }
}
