package io.girank.search.graph;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Keeps the nodes with the highest scores; of equal ones, those with the lowest numbers. */
final class BestNodes {
  record Entry(int node, double score) {}

  private static final Comparator<Entry> BEST_FIRST =
      Comparator.comparingDouble(Entry::score).reversed().thenComparingInt(Entry::node);

  private final PriorityQueue<Entry> kept = new PriorityQueue<>(BEST_FIRST.reversed());
  private final int most;
  private double least;

  BestNodes(int most) {
    this.most = most;
    least = most == 0 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
  }

  /** A score below this has no chance. */
  double least() {
    return least;
  }

  void offer(int node, double score) {
    if (score >= least) {
      kept.add(new Entry(node, score));
      if (kept.size() > most) {
        kept.remove();
      }
      if (kept.size() == most) {
        least = kept.element().score();
      }
    }
  }

  /** Best first. */
  List<Entry> entries() {
    return kept.stream().sorted(BEST_FIRST).toList();
  }
}
