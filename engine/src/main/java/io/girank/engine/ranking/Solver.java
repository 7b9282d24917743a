package io.girank.engine.ranking;

import io.girank.engine.job.RunReport;
import io.girank.engine.option.Option;

/** How a ranking gets to its tolerance. */
public enum Solver {
  /** Each step starts from the best mix of the latest vectors, where the ranking allows that. */
  ACCELERATED,
  /** Each step starts from the result of the one before. */
  POWER;

  /** Notes that a run uses this solver. */
  public void report(RunReport report) {
    report.facts().put("solver", Option.spelling(this));
  }
}
