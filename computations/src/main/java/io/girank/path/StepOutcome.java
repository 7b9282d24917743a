package io.girank.path;

import io.girank.engine.aggregate.Mergeable;

/** What the blocks did for one query in one superstep, added up for the master. */
final class StepOutcome implements Mergeable<StepOutcome> {
  /** Walks that are on their way to the next superstep. */
  long sent;

  /** What counts towards the cap on paths in flight. */
  long load;

  /** Searches that began. */
  long searches;

  /** Nodes that a search came to for the first time. */
  long reached;

  /** Distinct links that the blocks hold. */
  long links;

  final Answer answer = new Answer();

  @Override
  public void add(StepOutcome other) {
    sent += other.sent;
    load += other.load;
    searches += other.searches;
    reached += other.reached;
    links += other.links;
    answer.add(other.answer);
  }
}
