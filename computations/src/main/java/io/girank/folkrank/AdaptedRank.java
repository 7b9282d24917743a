package io.girank.folkrank;

import io.girank.engine.algorithm.Algorithm;
import io.girank.engine.algorithm.InputKind;
import io.girank.engine.option.Option;
import io.girank.engine.program.ProgramOutput;
import io.girank.engine.ranking.Convergence;
import io.girank.pagerank.WalkMaster;
import io.girank.pagerank.WalkSettings;
import org.apache.hadoop.conf.Configuration;

/** Adapted PageRank: a folksonomy's resources, tags and users on one scale. */
public final class AdaptedRank {
  /** What is scaled to 1. */
  public enum Scaling {
    SUM,
    EUCLIDEAN
  }

  private static final WalkOptions WALK = WalkOptions.byDefault("0.35", "0.65", "0");

  /** {@code --alpha}. The three constants must sum to 1. */
  public static final Option<Double> ALPHA = WALK.alpha();

  /** {@code --beta}. */
  public static final Option<Double> BETA = WALK.beta();

  /** {@code --gamma}. */
  public static final Option<Double> GAMMA = WALK.gamma();

  /** {@code --scaling}. */
  public static final Option<Scaling> SCALING =
      Option.choice(
              "scaling",
              Scaling.class,
              "Scores sum to 1; or the matrix's rows and the scores have Euclidean length 1.")
          .byDefault("sum");

  /** Rows of kind, name and score. It also takes the options of {@link Convergence}. */
  public static final Algorithm ALGORITHM =
      new Algorithm(
          "adaptedrank",
          InputKind.ASSIGNMENTS,
          AdaptedRankMaster.class,
          WalkMaster.COMPUTATIONS,
          WALK.after(SCALING),
          Settings::of,
          ProgramOutput.FOLKSONOMY);

  private AdaptedRank() {}

  record Settings(WalkSettings walk, Scaling scaling) implements WalkSettings.Holder {
    static Settings of(Configuration conf) {
      return new Settings(WALK.read(conf), SCALING.get(conf));
    }
  }
}
