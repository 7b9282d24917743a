package io.girank.solver;

import io.girank.engine.wire.FieldsWritable;

/**
 * The L1 error of an iteration that has no known rate: its change, times a factor that the run has
 * shown so far, times a margin. It is no proof: a slow part of the error can hide behind a fast
 * one.
 */
public final class ErrorEstimate implements FieldsWritable {
  /** An L1 change below this is rounding, and says nothing about the rate. */
  static final double ROUNDING = 1e-15;

  /** The factor while the run shows no progress. */
  private static final double UNKNOWN = 1e6;

  private static final double PLAIN_MARGIN = 2;
  private static final double MIXED_MARGIN = 4;

  private double last;
  private double secondLast;

  /** After a step of the power iteration: the sum of all changes to come, at the present rate. */
  public double afterPlainStep(double change) {
    double rate = Math.max(change / last, Math.sqrt(change / secondLast));
    secondLast = last;
    last = change;
    return scaled(change, rate < 1 ? PLAIN_MARGIN / (1 - rate) : UNKNOWN);
  }

  /**
   * After a step of the accelerated solver, with {@link Accelerator#reach} or {@link
   * Momentum#reach}.
   */
  public static double afterMixedStep(double change, double reach) {
    return scaled(change, reach > 0 ? MIXED_MARGIN * reach : UNKNOWN);
  }

  private static double scaled(double change, double factor) {
    return change < ROUNDING ? change : change * factor;
  }
}
