package io.girank.search.graph;

import io.girank.engine.name.Kind;
import io.girank.search.store.Graph;
import io.girank.search.store.Rows;

/**
 * The rows of {@link Graph#pairs}, cut by kind. Tags have the highest numbers, so a user's row is
 * resources and then tags, and a resource's row is users and then tags.
 */
record PairRows(Graph graph) {
  Rows pairs() {
    return graph.pairs();
  }

  /** The first entry of a node's row that leads to a tag. */
  long tagsStart(int node) {
    int firstTag = graph.size() - graph.count(Kind.TAG);
    long low = pairs().start(node);
    for (long high = pairs().end(node); low < high; ) {
      long middle = (low + high) >>> 1;
      if (pairs().target(middle) < firstTag) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** A user's number of resources, or a resource's number of users. */
  int posts(int node) {
    return (int) (tagsStart(node) - pairs().start(node));
  }

  /** The number of assignments that hold the node. Each is in two of its pairs. */
  double assignments(int node) {
    return pairs().total(node) / 2;
  }
}
