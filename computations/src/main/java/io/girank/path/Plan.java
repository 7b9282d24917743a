package io.girank.path;

import io.girank.option.Option;
import io.girank.path.query.Ending;
import io.girank.path.query.Ending.Aggregate;
import io.girank.path.query.PathQuery;
import io.girank.path.query.Step;
import org.apache.hadoop.conf.Configuration;

/**
 * A query with the settings that it runs under.
 *
 * @param maxPaths the cap on paths in flight
 */
public record Plan(PathQuery query, Cycles cycles, long maxPaths) {
  public static final Option<String> QUERY =
      Option.text("query", "QUERY", "The RDFPath query, such as \"Ana :: knows > age\".");

  static final Option<Cycles> CYCLES =
      Option.choice(
              "cycles",
              Cycles.class,
              "Whether a path may revisit a node: always, only where the loop uses two or more predicates, or never.")
          .byDefault("allow");

  static final Option<Long> MAX_PATHS =
      Option.whole(
              "max-paths",
              1,
              Long.MAX_VALUE,
              "Stops a query that has more paths than this in flight.")
          .byDefault("10000000");

  /** A shortest path has no cycle, so a plain search need not carry paths to look for one. */
  public Plan {
    cycles = query.isOneSearch() ? Cycles.ALLOW : cycles;
  }

  public static Plan of(Configuration conf) {
    return new Plan(PathQuery.parse(QUERY.get(conf)), CYCLES.get(conf), MAX_PATHS.get(conf));
  }

  /** Whether it is enough to know how many paths reach a node, and not which. */
  boolean counting() {
    Aggregate aggregate = ending().aggregate();
    boolean repeatsAreHarmless =
        ending().nodes() || aggregate == Aggregate.MIN || aggregate == Aggregate.MAX;
    return cycles == Cycles.ALLOW
        && !ending().showsPaths()
        && (repeatsAreHarmless || searchesUpTo(lastStep()) < 2);
  }

  /**
   * Whether the step can find a path twice. A second search can: two searches share out one path's
   * links in several ways. A result is a set, so these paths must be listed and compared.
   */
  boolean findsRepeats(int step) {
    return step(step).search() && searchesUpTo(step) > 1 && !counting();
  }

  private long searchesUpTo(int step) {
    return query.steps().stream().limit(step + 1L).filter(Step::search).count();
  }

  /** Whether the answer is the rows that the blocks hold, with nothing for the master to add up. */
  boolean listing() {
    return ending().aggregate() == null && ending().target() == null && !ending().limited();
  }

  Ending ending() {
    return query.ending();
  }

  Step step(int index) {
    return query.steps().get(index);
  }

  int lastStep() {
    return query.steps().size() - 1;
  }
}
