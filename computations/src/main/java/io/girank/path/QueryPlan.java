package io.girank.path;

import io.girank.path.query.Ending.Aggregate;
import io.girank.path.query.Ending;
import io.girank.path.query.PathQuery;
import io.girank.path.query.Step;

/**
 * A query with the settings that it runs under.
 *
 * @param maxPaths the cap on paths in flight
 */
record QueryPlan(PathQuery query, Cycles cycles, long maxPaths) {

  /** A shortest path has no cycle, so a plain search need not carry paths to look for one. */
  QueryPlan {
    cycles = query.isOneSearch() ? Cycles.ALLOW : cycles;
  }

  /** Whether it is enough to know how many paths reach a node, and not which. */
  boolean counting() {
    Aggregate aggregate = ending().aggregate();
    boolean repeatsAreHarmless =
        ending().nodes() || aggregate == Aggregate.MIN || aggregate == Aggregate.MAX;
    return cycles == Cycles.ALLOW
        && !ending().showsPaths()
        && (repeatsAreHarmless || varyingUpTo(lastStep()) < 2);
  }

  /**
   * Whether the step can find a path twice. A second search or range can: the two share out one
   * path's links in several ways. A result is a set, so these paths must be listed and compared.
   */
  boolean findsRepeats(int step) {
    return step(step).varies() && varyingUpTo(step) > 1 && !counting();
  }

  private long varyingUpTo(int step) {
    return query.steps().stream().limit(step + 1L).filter(Step::varies).count();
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
