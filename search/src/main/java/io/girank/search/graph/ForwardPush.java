package io.girank.search.graph;

import io.girank.search.store.Cancellation;
import io.girank.search.store.Rows;
import java.util.Map;

/**
 * Personalised PageRank by forward push (Andersen, Chung and Lang 2006). Rank waits at nodes. A
 * push settles the part of it that would jump, and hands the rest on along the node's links. The
 * exact scores are what has settled plus the outcome of what still waits, so that bounds the error.
 *
 * <p>Each pass pushes the nodes with the most waiting rank per link, down to a threshold that sinks
 * when a pass finds little to do. The work thus goes where it lowers the error most.
 */
final class ForwardPush {
  /** What finding a node's row costs, in links. */
  private static final int ROW_COST = 8;

  private final Rows rows;
  private final double damping;
  private final Map<Integer, Double> jump;

  private final SparseVector waiting;
  private final SparseVector passed;
  private double unsettled = 1;
  private long work;

  /** {@code jump} has the start nodes, with weights that sum to 1. */
  ForwardPush(Rows rows, double damping, Map<Integer, Double> jump, Workspace space) {
    this.rows = rows;
    this.damping = damping;
    this.jump = jump;

    waiting = space.first();
    passed = space.second();
    jump.forEach(waiting::add);
  }

  /**
   * Pushes until {@link #missing} is at most {@code precision}, or for about {@code limit} links.
   */
  void run(double precision, long limit) {
    double threshold = 0.01;
    while (missing() > precision && work < limit) {
      Cancellation.check();
      long before = work;
      pass(threshold, limit);
      if (work - before < 2L * waiting.size()) {
        threshold /= 3;
      }
      work += waiting.size();
      // Summed anew, since subtraction loses the digits that a fine precision needs.
      if (unsettled < 1e-5) {
        unsettled = waiting.sum();
      }
    }
  }

  private void pass(double threshold, long limit) {
    double dangling = 0;
    for (int i = 0; i < waiting.size() && work < limit; i++) {
      int node = waiting.node(i);
      double rank = waiting.get(node);
      if (rank <= threshold * ROW_COST) {
        continue;
      }
      long cost = (long) rows.degree(node) + ROW_COST;
      if (rank > threshold * (double) cost) {
        waiting.empty(node);
        passed.add(node, rank);
        unsettled -= (1 - damping) * rank;
        work += cost;
        if (rows.total(node) > 0) {
          double share = damping * rank / rows.total(node);
          waiting.addToTargets(rows, rows.start(node), rows.degree(node), share, rows.isWeighted());
        } else {
          dangling += damping * rank;
        }
      }
    }
    for (Map.Entry<Integer, Double> start : jump.entrySet()) {
      waiting.add(start.getKey(), dangling * start.getValue());
    }
  }

  /** How much all scores together lack of the exact ones. None is too high. */
  double missing() {
    return damping * Math.max(0, unsettled);
  }

  /** How many nodes the walk has come to. */
  int reached() {
    return waiting.size();
  }

  /** One of those nodes. */
  int node(int place) {
    return waiting.node(place);
  }

  /** False if only links of weight 0 led there. */
  boolean hasRank(int node) {
    return waiting.has(node) || passed.has(node);
  }

  double score(int node) {
    return (1 - damping) * (passed.get(node) + waiting.get(node));
  }
}
