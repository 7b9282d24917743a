package io.girank.search.score;

import io.girank.search.store.Node;

/** A node that matches a query, with each signal's weighted part in its score. */
public record Hit(Node node, Signals parts, Closeness closeness) {
  public double score() {
    return parts.sum();
  }
}
