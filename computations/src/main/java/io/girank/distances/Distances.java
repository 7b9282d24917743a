package io.girank.distances;

import com.fasterxml.jackson.databind.JsonNode;
import io.girank.engine.BadInputException;
import io.girank.engine.algorithm.Algorithm;
import io.girank.engine.algorithm.InputKind;
import io.girank.engine.algorithm.Layout;
import io.girank.engine.algorithm.Output;
import io.girank.engine.census.Selection;
import io.girank.engine.load.Direction;
import io.girank.engine.option.Option;
import io.girank.engine.option.Values;
import io.girank.engine.program.BlockProgram;
import io.girank.engine.program.ProgramOutput;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;

/** Seed distances: each node's hop count, or least sum of weights, from each of a few seeds. */
public final class Distances {
  private static final int MAX_SEEDS = 1 << 16;
  private static final int MAX_LINKS_IN_LONE_BLOCK = 2_000_000;
  private static final int FEW_HOPS = 16;

  /** {@code --seed}. */
  public static final Option<List<String>> SEED =
      Option.list("seed", "NAME", "Measure from this node, instead of selecting seeds.");

  /** {@code --seeds}. */
  public static final Option<Integer> SEEDS =
      Option.count("seeds", 1, MAX_SEEDS, "How many seeds to select.").byDefault("64");

  /** {@code --select}. */
  public static final Option<Selection> SELECT =
      Option.choice(
              "select",
              Selection.class,
              "Select the nodes with the most links, in and out together; or by a hash of the name.")
          .byDefault("degree");

  /** {@code --random-seed}. */
  public static final Option<Long> RANDOM_SEED =
      Option.of(
              "random-seed",
              "N",
              "a whole number",
              "Varies the choice of --select random.",
              Values::whole)
          .byDefault("0");

  /** {@code --max-distance}; {@link Integer#MAX_VALUE} is no bound. */
  public static final Option<Integer> MAX_DISTANCE =
      Option.of(
              "max-distance",
              "N|all",
              "a whole number from 0 up, or all",
              "Nodes farther from a seed than this get -1. With --weighted it may have a fraction, and there is no bound unless it is given.",
              text -> Values.countOrAll(text, 0))
          .byDefault("2");

  /** {@code --direction}. */
  public static final Option<Direction> DIRECTION =
      Option.choice(
              "direction",
              Direction.class,
              "Measure from the seed along links (out), towards it (in), or ignoring direction (both).")
          .byDefault("out");

  /** With weights the bound is on their sum, whose scale no default can know. */
  static final Option<Double> MAX_LENGTH =
      Option.of(
              "max-distance",
              "N|all",
              "a whole number from 0 up, or all; with --weighted, any number from 0 up",
              MAX_DISTANCE.description(),
              text ->
                  text.strip().equalsIgnoreCase("all")
                          || text.equals(String.valueOf(Integer.MAX_VALUE))
                      ? Optional.of(Double.POSITIVE_INFINITY)
                      : Values.number(text).filter(bound -> bound >= 0))
          .byDefault("all");

  /** The readers' switch, which here also picks {@link #WEIGHTED}. */
  private static final Option<Boolean> BY_WEIGHT = Option.flag("weighted", "");

  private static final Output OUTPUT =
      new ProgramOutput(ProgramOutput.Shape.NEVER_RANKED, Distances::columns);

  /** Least sums of weights. */
  static final Algorithm WEIGHTED =
      new Algorithm(
              "distances",
              InputKind.LINKS,
              WeightedDistancesMaster.class,
              Map.of(Layout.BLOCKS, BlockLengths.class, Layout.NODES, NodeLengths.class),
              List.of(SEED, SEEDS, SELECT, RANDOM_SEED, MAX_LENGTH, DIRECTION),
              Settings::of,
              OUTPUT)
          .withDirection(DIRECTION);

  /**
   * Rows of a name and a column per seed, with -1 where it is not reached. With the option {@code
   * weighted} they hold least sums of weights.
   */
  public static final Algorithm ALGORITHM =
      new Algorithm(
              "distances",
              InputKind.LINKS,
              DistancesMaster.class,
              Map.of(Layout.BLOCKS, BlockDistances.class, Layout.NODES, NodeDistances.class),
              List.of(SEED, SEEDS, SELECT, RANDOM_SEED, MAX_LENGTH.byDefault("2"), DIRECTION),
              conf -> {
                Settings.of(conf);
                if (!BY_WEIGHT.get(conf)) {
                  MAX_DISTANCE.get(conf);
                }
              },
              OUTPUT)
          .withDirection(DIRECTION)
          .withVariant(BY_WEIGHT, WEIGHTED);

  private Distances() {}

  /**
   * Whether a job on about this many links is fastest as one block: a small graph may need more
   * time for its supersteps than for its links.
   */
  public static boolean prefersOneBlock(Configuration conf, long links) {
    return links <= MAX_LINKS_IN_LONE_BLOCK
        && MAX_DISTANCE.get(conf) > FEW_HOPS
        && BlockProgram.runsAlone(1, conf);
  }

  /** {@code named} is empty where seeds are selected. */
  record Settings(
      List<String> named,
      int count,
      boolean countGiven,
      Selection selection,
      long randomSeed,
      Direction direction) {
    static Settings of(Configuration conf) {
      List<String> named = SEED.get(conf);
      if (!named.isEmpty() && (SEEDS.isSet(conf) || SELECT.isSet(conf))) {
        throw new BadInputException(
            "Seeds are either named (--seed, --seed-file) or selected (--seeds, --select); give one or the other.");
      }
      if (named.size() > MAX_SEEDS) {
        throw new BadInputException(
            "More than " + MAX_SEEDS + " seeds are named; split them over several runs.");
      }
      return new Settings(
          named,
          SEEDS.get(conf),
          SEEDS.isSet(conf),
          SELECT.get(conf),
          RANDOM_SEED.get(conf),
          DIRECTION.get(conf));
    }
  }

  /**
   * A name and its distance from each seed. The master's report lists the seeds in column order.
   */
  private static List<Output.Column> columns(JsonNode report) {
    Output.Type type = areWeighted(report) ? Output.Type.REAL : Output.Type.WHOLE;
    return Stream.concat(
            Stream.of(Output.Column.NAME),
            report.path("seeds").valueStream().map(seed -> new Output.Column(seed.asText(), type)))
        .toList();
  }

  /** Whether a run's report is of sums of weights, and not of hops. */
  public static boolean areWeighted(JsonNode report) {
    return report.path(WeightedDistancesMaster.FACT).asBoolean();
  }
}
