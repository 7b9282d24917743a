package io.girank.path;

import io.girank.engine.algorithm.Algorithm;
import io.girank.engine.algorithm.InputKind;
import io.girank.engine.algorithm.Layout;
import io.girank.engine.option.Option;
import io.girank.engine.option.Values;
import java.util.List;
import java.util.Map;

/** RDFPath queries. */
public final class RdfPath {
  /** The query, which is an argument on the command line. */
  public static final Option<String> QUERY =
      Option.text("query", "QUERY", "The RDFPath query, such as \"Ana :: knows > age\".");

  /**
   * In place of {@link #QUERY}: the text of a file of queries, which {@code --queries} names. Each
   * row then starts with the number of its query's line.
   */
  public static final Option<String> QUERIES =
      Option.text(
          "query-lines",
          "TEXT",
          "RDFPath queries, one on each line. Lines that are blank or start with # are passed over.");

  /** {@code --cycles}. */
  public static final Option<Cycles> CYCLES =
      Option.choice(
              "cycles",
              Cycles.class,
              "Whether a path may revisit a node: always, only where the loop uses two or more predicates, or never.")
          .byDefault("allow");

  /** {@code --max-paths}. */
  public static final Option<Long> MAX_PATHS =
      Option.of(
              "max-paths",
              "N",
              "a whole number from 1 up",
              "Stops a query that has more paths than this in flight.",
              text -> Values.whole(text).filter(paths -> paths >= 1))
          .byDefault("10000000");

  /** A row per path, node or figure, with no named columns. */
  public static final Algorithm ALGORITHM =
      new Algorithm(
              "path",
              InputKind.TRIPLES,
              PathMaster.class,
              Map.of(Layout.BLOCKS, PathComputation.class),
              List.of(QUERY, QUERIES, CYCLES, MAX_PATHS),
              QueryBatch::of,
              new LinesOutput())
          .withKeysOnly(QUERY.name(), QUERIES.name());

  private RdfPath() {}
}
