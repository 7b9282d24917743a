package io.girank.stats;

import io.girank.engine.algorithm.Algorithm;
import io.girank.engine.algorithm.InputKind;
import io.girank.engine.algorithm.Layout;
import io.girank.engine.option.Option;
import io.girank.harmonic.Harmonic;
import io.girank.harmonic.Precision;
import java.util.List;
import java.util.Map;

/** The shape of a graph: its size, its pieces, and how far apart its nodes are. */
public final class Stats {
  /** {@code --diameter-rounds}. */
  public static final Option<Integer> DIAMETER_ROUNDS =
      Option.count(
              "diameter-rounds",
              1,
              Integer.MAX_VALUE,
              "The most searches, each from up to 64 nodes, to spend on the diameter. If its bounds have not met by then, both are given.")
          .byDefault("25");

  /** Rows of a measure and its value. */
  public static final Algorithm ALGORITHM =
      new Algorithm(
          "stats",
          InputKind.LINKS,
          StatsMaster.class,
          Map.of(Layout.BLOCKS, Survey.OfBlock.class, Layout.NODES, Survey.OfNode.class),
          List.of(Harmonic.REGISTERS, Harmonic.EXACT, DIAMETER_ROUNDS),
          Precision::of,
          new StatsOutput());

  private Stats() {}
}
