package io.girank.folkrank;

import io.girank.graph.Convergence;
import io.girank.option.BadInputException;
import io.girank.option.Option;
import io.girank.pagerank.WalkMaster;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;

/** The walk's three constants as options; the two rankings differ only in the defaults. */
record Constants(Option<Double> alpha, Option<Double> beta, Option<Double> gamma) {
  static Constants byDefault(String alpha, String beta, String gamma) {
    return new Constants(
        Option.number("alpha", 0, 1, "The share of its score that a node keeps.").byDefault(alpha),
        Option.number("beta", 0, 1, "The share that is spread to the neighbours.").byDefault(beta),
        Option.number("gamma", 0, 1, "The share that is dealt out anew, by preference.")
            .byDefault(gamma));
  }

  /** These options, the ranking's own, and those of convergence. */
  List<Option<?>> with(Option<?> own) {
    return Stream.concat(
            Stream.of(own, alpha, beta, gamma, WalkMaster.NORM), Convergence.OPTIONS.stream())
        .toList();
  }

  void check(Configuration conf) {
    if (Math.abs(alpha.get(conf) + beta.get(conf) + gamma.get(conf) - 1) > 1e-9) {
      throw new BadInputException(
          "--alpha, --beta and --gamma must sum to 1, but they are "
              + alpha.get(conf)
              + ", "
              + beta.get(conf)
              + " and "
              + gamma.get(conf)
              + "; set all three.");
    }
  }
}
