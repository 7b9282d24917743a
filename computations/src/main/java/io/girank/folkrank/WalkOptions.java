package io.girank.folkrank;

import io.girank.engine.BadInputException;
import io.girank.engine.option.Option;
import io.girank.engine.ranking.Convergence;
import io.girank.pagerank.WalkSettings;
import java.util.List;
import org.apache.hadoop.conf.Configuration;

/** The walk's three constants as options; the two rankings differ only in the defaults. */
record WalkOptions(Option<Double> alpha, Option<Double> beta, Option<Double> gamma) {
  static WalkOptions byDefault(String alpha, String beta, String gamma) {
    return new WalkOptions(
        Option.number("alpha", 0, 1, "The share of its score that a node keeps.").byDefault(alpha),
        Option.number("beta", 0, 1, "The share that is spread to the neighbours.").byDefault(beta),
        Option.number("gamma", 0, 1, "The share that is dealt out anew, by preference.")
            .byDefault(gamma));
  }

  /** The ranking's own option, then these and those of convergence. */
  List<Option<?>> after(Option<?> own) {
    return Convergence.optionsAfter(own, alpha, beta, gamma, WalkSettings.NORM);
  }

  WalkSettings read(Configuration conf) {
    WalkSettings walk = WalkSettings.of(conf, alpha.get(conf), beta.get(conf), gamma.get(conf));
    if (Math.abs(walk.alpha() + walk.beta() + walk.gamma() - 1) > 1e-9) {
      throw new BadInputException(
          "--alpha, --beta and --gamma must sum to 1, but they are "
              + walk.alpha()
              + ", "
              + walk.beta()
              + " and "
              + walk.gamma()
              + "; set all three.");
    }
    return walk;
  }
}
