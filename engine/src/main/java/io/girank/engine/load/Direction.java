package io.girank.engine.load;

/** Which way links are followed. Readers turn the links round, so algorithms only go forwards. */
public enum Direction {
  OUT,
  IN,
  BOTH
}
