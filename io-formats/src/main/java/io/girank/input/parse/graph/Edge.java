package io.girank.input.parse.graph;

/** An edge as the file states it, between two nodes of a {@link NodeTable}. */
record Edge(int source, int target, Direction direction, Weight weight, long line) {
  enum Direction {
    DIRECTED,
    UNDIRECTED,
    /** That of the graph, which a file may state after its edges. */
    DEFAULT
  }

  /** How surely an attribute's name makes it the weight, from least to most. */
  enum Claim {
    NONE,
    LIKELY,
    CERTAIN
  }

  /** The value of the edge's attribute that has the best claim. */
  record Weight(Claim claim, double value) {
    static final Weight NONE = new Weight(Claim.NONE, Double.NaN);
  }
}
