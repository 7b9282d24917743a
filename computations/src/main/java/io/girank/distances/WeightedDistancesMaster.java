package io.girank.distances;

import io.girank.engine.census.Census;

/** Runs {@link LengthSearch}. Start the job with {@link BlockLengths} or {@link NodeLengths}. */
public final class WeightedDistancesMaster extends SeedMaster {
  static final String FACT = "sums_of_weights";

  public WeightedDistancesMaster() {
    super(Distances.WEIGHTED, LengthSearch.class);
  }

  @Override
  protected void begin(Census census) {
    report().facts().put(FACT, true);
    super.begin(census);
  }
}
