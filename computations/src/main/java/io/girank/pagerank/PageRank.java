package io.girank.pagerank;

import io.girank.engine.BadInputException;
import io.girank.engine.algorithm.Algorithm;
import io.girank.engine.algorithm.InputKind;
import io.girank.engine.load.Intake;
import io.girank.engine.option.Option;
import io.girank.engine.program.ProgramOutput;
import io.girank.engine.ranking.Convergence;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;

/** PageRank, plain or personalised. */
public final class PageRank {
  /** {@code --damping}. */
  public static final Option<Double> DAMPING =
      Option.number("damping", 0, 1, "The chance of following a link instead of jumping.")
          .byDefault("0.85");

  /** {@code --personalize}: each element is {@code NAME} or {@code NAME=WEIGHT}. */
  public static final Option<List<String>> PERSONALIZE =
      Option.list(
          "personalize",
          "NAME[=WEIGHT]",
          "Jump to these nodes only, by weight, instead of to any node.");

  /** {@code --start}. */
  public static final Option<String> START =
      Option.text("start", "NAME", "Put all starting mass on this node.");

  /** {@code --warm-start}. */
  public static final Option<String> WARM_START = Intake.WARM_START;

  /** {@code --trace}. */
  public static final Option<Boolean> TRACE =
      Option.flag(
          "trace",
          "Show each iteration's residual; up to "
              + TracedWalk.MAX_NODES
              + " nodes, also the Google matrix and each iteration's vector.");

  /** {@code --norm}, which Adapted PageRank and FolkRank take too. */
  public static final Option<Norm> NORM = WalkSettings.NORM;

  /** Rows of name and score. It also takes the options of {@link Convergence}. */
  public static final Algorithm ALGORITHM =
      new Algorithm(
          "pagerank",
          InputKind.LINKS,
          PageRankMaster.class,
          WalkMaster.COMPUTATIONS,
          Convergence.optionsAfter(DAMPING, PERSONALIZE, START, WARM_START, TRACE, NORM),
          Settings::of,
          ProgramOutput.RANKING);

  private PageRank() {}

  /** Each of {@code personalize} is the ways to read one value of the flag. */
  record Settings(
      WalkSettings walk, List<List<Preference>> personalize, Optional<String> start, boolean trace)
      implements WalkSettings.Holder {
    static Settings of(Configuration conf) {
      if (START.isSet(conf) && WARM_START.isSet(conf)) {
        throw new BadInputException(
            "--start and --warm-start both set the start vector; give one of them.");
      }
      double damping = DAMPING.get(conf);
      return new Settings(
          WalkSettings.of(conf, 0, damping, 1 - damping),
          PERSONALIZE.get(conf).stream()
              .map(text -> Preference.readings(text, PERSONALIZE))
              .toList(),
          START.find(conf),
          TRACE.get(conf));
    }
  }
}
