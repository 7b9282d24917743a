package io.girank.input;

/** The kinds of input file. */
public enum Format {
  NTRIPLES,
  TURTLE,
  EDGES,
  ADJACENCY,
  PAIRS,
  MATRIX_MARKET,
  TAGS,
  BOOKMARKS;

  public boolean rdf() {
    return this == NTRIPLES || this == TURTLE;
  }

  public boolean folksonomy() {
    return this == TAGS || this == BOOKMARKS;
  }
}
