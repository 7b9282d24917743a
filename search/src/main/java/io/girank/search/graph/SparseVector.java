package io.girank.search.graph;

import io.girank.search.store.Rows;

/**
 * An amount for each node, most of them 0. Going through it and clearing it take time only for the
 * nodes that were given something.
 */
final class SparseVector {
  /** Stands for 0 at a node that is listed, since a true 0 means that it is not. */
  private static final double LISTED = 1e-200;

  private final double[] amounts;
  private final int[] nodes;
  private final int[] targets = new int[2048];
  private final int[] weights = new int[targets.length];
  private int size;

  SparseVector(int capacity) {
    amounts = new double[capacity];
    nodes = new int[capacity];
  }

  /** Adds an amount that is not negative. */
  void add(int node, double amount) {
    double before = amounts[node];
    if (before == 0) {
      nodes[size++] = node;
      before = LISTED;
    }
    amounts[node] = before + amount;
  }

  /**
   * Adds {@code amount} to the targets of {@code count} entries, times each entry's weight if
   * {@code weighted}. The entries are read in bulk, which is faster than one by one.
   */
  void addToTargets(Rows rows, long start, int count, double amount, boolean weighted) {
    for (int done = 0; done < count; done += targets.length) {
      int length = Math.min(targets.length, count - done);
      rows.read(start + done, targets, length);
      if (weighted) {
        rows.readWeights(start + done, weights, length);
      }
      for (int i = 0; i < length; i++) {
        add(targets[i], weighted ? amount * Float.intBitsToFloat(weights[i]) : amount);
      }
    }
  }

  double get(int node) {
    return amounts[node];
  }

  /** Empties a listed node, which stays listed. */
  void empty(int node) {
    amounts[node] = LISTED;
  }

  /** Whether the node has more than nothing. */
  boolean has(int node) {
    return amounts[node] > 2 * LISTED;
  }

  /** How many nodes are listed. */
  int size() {
    return size;
  }

  /** The listed nodes, in the order in which they were first given something. */
  int node(int place) {
    return nodes[place];
  }

  double sum() {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += amounts[nodes[i]];
    }
    return sum;
  }

  void clear() {
    for (int i = 0; i < size; i++) {
      amounts[nodes[i]] = 0;
    }
    size = 0;
  }
}
