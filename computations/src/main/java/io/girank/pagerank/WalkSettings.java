package io.girank.pagerank;

import io.girank.engine.option.Option;
import io.girank.engine.ranking.Convergence;
import org.apache.hadoop.conf.Configuration;

/** The constants of the {@link Walk}, and when it stops. */
public record WalkSettings(
    double alpha, double beta, double gamma, Norm norm, Convergence convergence) {
  public static final Option<Norm> NORM =
      Option.choice(
              "norm",
              Norm.class,
              "The residual: l1 bounds the total error of the scores; rmsd is the root-mean-square change.")
          .byDefault("l1");

  /** The settings of a ranking that is this walk. */
  public interface Holder {
    WalkSettings walk();
  }

  public static WalkSettings of(Configuration conf, double alpha, double beta, double gamma) {
    return new WalkSettings(alpha, beta, gamma, NORM.get(conf), Convergence.of(conf));
  }
}
