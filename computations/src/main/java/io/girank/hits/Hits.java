package io.girank.hits;

import io.girank.engine.algorithm.Algorithm;
import io.girank.engine.algorithm.InputKind;
import io.girank.engine.algorithm.Layout;
import io.girank.engine.program.ProgramOutput;
import io.girank.engine.ranking.Convergence;
import java.util.List;
import java.util.Map;

/** HITS: a good authority is linked from good hubs, and a good hub links to good authorities. */
public final class Hits {
  /** Rows of kind, name and score. */
  public static final Algorithm ALGORITHM =
      new Algorithm(
          "hits",
          InputKind.LINKS,
          HitsMaster.class,
          Map.of(Layout.BLOCKS, BlockHits.class, Layout.NODES, NodeHits.class),
          List.of(Convergence.TOLERANCE, Convergence.MAX_ITERATIONS, Convergence.ITERATIONS),
          Convergence::of,
          ProgramOutput.RANKINGS);

  /** The two scores of a node. */
  public enum Role {
    AUTHORITY,
    HUB
  }

  private Hits() {}
}
