package io.girank.distances;

/** Runs {@link HopSearch}. Start the job with {@link BlockDistances} or {@link NodeDistances}. */
public final class DistancesMaster extends SeedMaster {
  public DistancesMaster() {
    super(Distances.ALGORITHM, HopSearch.class);
  }
}
