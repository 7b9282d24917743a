package io.girank.engine.census;

/** How a few nodes are selected from all. */
public enum Selection {
  /** Most links first, counting both directions. */
  DEGREE,
  /** By a hash of the name, so that the choice does not depend on the workers. */
  RANDOM
}
