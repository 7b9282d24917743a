package io.girank.graph;

/** Which way links are followed. Readers turn the links round, so algorithms only go forwards. */
public enum Direction {
  OUT,
  IN,
  BOTH
}
