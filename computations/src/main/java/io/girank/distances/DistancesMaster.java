package io.girank.distances;

/**
 * Seed distances: all seeds advance one hop per superstep, until the bound or until no node learns
 * of a new seed. Start the job with {@link BlockDistances} or {@link NodeDistances}.
 */
public final class DistancesMaster extends SeedMaster {
  public DistancesMaster() {
    super(Distances.ALGORITHM, Distances.HOP);
  }

  @Override
  int lastHop() {
    return settings().maxDistance();
  }
}
