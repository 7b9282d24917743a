package io.girank.search.build;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;

/** A number for each node, such as one ranking's scores or one service's share counts. */
final class NodeScores {
  private final DoubleArrayList values = new DoubleArrayList();
  private double most;
  private double sum;
  private int count;

  /** Adds to a node's value. A negative score, which FolkRank can give, counts as 0. */
  void add(int node, double value) {
    while (values.size() <= node) {
      values.add(0);
    }
    values.set(node, values.getDouble(node) + Math.max(0, value));
    most = Math.max(most, values.getDouble(node));
    sum += Math.max(0, value);
    count++;
  }

  /** The value as a share of the greatest. */
  double linear(int node) {
    return most == 0 ? 0 : get(node) / most;
  }

  /** From 0 to 1 on a logarithmic scale, on which values far below the mean are all near 0. */
  double logarithmic(int node) {
    return most == 0 ? 0 : Math.log1p(get(node) / sum * count) / Math.log1p(most / sum * count);
  }

  private double get(int node) {
    return node < values.size() ? values.getDouble(node) : 0;
  }
}
