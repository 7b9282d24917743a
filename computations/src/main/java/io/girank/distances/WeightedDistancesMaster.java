package io.girank.distances;

import io.girank.engine.census.Census;

/**
 * Least sums of weights, by Bellman and Ford: a node that learns of a shorter way passes it on.
 * Start the job with {@link BlockLengths} or {@link NodeLengths}.
 */
public final class WeightedDistancesMaster extends SeedMaster {
  static final String FACT = "sums_of_weights";

  public WeightedDistancesMaster() {
    super(Distances.WEIGHTED, Distances.RELAXATION);
  }

  @Override
  protected void begin(Census census) {
    report().facts().put(FACT, true);
    super.begin(census);
  }

  @Override
  int lastHop() {
    return Integer.MAX_VALUE;
  }
}
