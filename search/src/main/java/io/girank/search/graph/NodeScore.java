package io.girank.search.graph;

import io.girank.output.TopK;
import java.util.Comparator;

/** A node's number, with its score in a question. */
record NodeScore(int node, double score) {
  /** Keeps the highest scores; of equal ones, those with the lowest numbers. */
  static TopK<NodeScore> best(int count) {
    return new TopK<>(
        count,
        Comparator.comparingDouble((NodeScore entry) -> -entry.score)
            .thenComparingInt(NodeScore::node));
  }
}
