package io.girank.socialrank;

import io.girank.engine.algorithm.Algorithm;
import io.girank.engine.algorithm.InputKind;
import io.girank.engine.algorithm.Layout;
import io.girank.engine.program.ProgramOutput;
import io.girank.engine.ranking.Convergence;
import java.util.Map;

/** SocialPageRank: popularity passed among a folksonomy's resources, users and tags. */
public final class SocialRank {
  /** Rows of kind, name and score. Its options are those of {@link Convergence}. */
  public static final Algorithm ALGORITHM =
      new Algorithm(
          "socialrank",
          InputKind.ASSIGNMENTS,
          SocialRankMaster.class,
          Map.of(Layout.BLOCKS, BlockSocialRank.class, Layout.NODES, NodeSocialRank.class),
          Convergence.optionsAfter(),
          Convergence::of,
          ProgramOutput.FOLKSONOMY);

  private SocialRank() {}
}
