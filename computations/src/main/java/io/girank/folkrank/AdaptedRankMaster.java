package io.girank.folkrank;

import io.girank.engine.census.Census;
import io.girank.pagerank.NodeVector;
import io.girank.pagerank.WalkMaster;

/**
 * Adapted PageRank: {@code w' = alpha w + beta A w + gamma p} over users, tags and resources, with
 * a uniform p. Start the job with {@code BlockPageRank} or {@code NodePageRank}.
 */
public final class AdaptedRankMaster extends WalkMaster<AdaptedRank.Settings> {
  public AdaptedRankMaster() {
    super(AdaptedRank.ALGORITHM, AdaptedRank.Settings::of);
  }

  @Override
  protected void define(Census census, NodeVector start, NodeVector jump) {
    start.addToAll(1.0 / census.nodes());
    jump.addToAll(1.0 / census.nodes());
  }

  @Override
  protected boolean euclidean() {
    return settings().scaling() == AdaptedRank.Scaling.EUCLIDEAN;
  }
}
