package io.girank.hits;

import io.girank.engine.algorithm.Algorithm;
import io.girank.engine.algorithm.InputKind;
import io.girank.engine.phase.Superstep;
import io.girank.engine.ranking.Convergence;
import java.util.List;

/** HITS: a good authority is linked from good hubs, and a good hub links to good authorities. */
public final class Hits {
  static final Superstep PASS = new Superstep(BlockHits.class, NodeHits.class, null);

  /** Rows of kind, name and score. */
  public static final Algorithm ALGORITHM =
      new Algorithm(
          "hits",
          InputKind.LINKS,
          HitsMaster.class,
          PASS.byLayout(),
          List.of(Convergence.TOLERANCE, Convergence.MAX_ITERATIONS, Convergence.ITERATIONS),
          Convergence::of,
          new HitsOutput());

  /** The two scores of a node. */
  public enum Role {
    AUTHORITY,
    HUB;

    Role other() {
      return this == HUB ? AUTHORITY : HUB;
    }
  }

  private Hits() {}
}
