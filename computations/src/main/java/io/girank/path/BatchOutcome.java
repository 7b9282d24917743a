package io.girank.path;

import io.girank.engine.aggregate.Mergeable;
import io.girank.engine.aggregate.Total;
import java.util.SortedMap;
import java.util.TreeMap;

/** What each query did in one superstep. Public so that Giraph can create it. */
public final class BatchOutcome implements Mergeable<BatchOutcome> {
  static final Total<BatchOutcome> TOTAL = new Total<>("outcome", BatchOutcome.class);

  private final SortedMap<Integer, StepOutcome> byLine = new TreeMap<>();

  StepOutcome of(int line) {
    return byLine.computeIfAbsent(line, unused -> new StepOutcome());
  }

  /** Distinct links that the blocks hold, which every query reports alike. */
  long links() {
    return of(byLine.firstKey()).links;
  }

  @Override
  public void add(BatchOutcome other) {
    other.byLine.forEach((line, outcome) -> of(line).add(outcome));
  }
}
