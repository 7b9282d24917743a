package io.girank.solver;

import io.girank.engine.aggregate.Sums;
import io.girank.engine.wire.FieldsWritable;
import io.girank.solver.History.Sum;

/**
 * The master's part of the accelerated solver: it chooses the {@link Mix} whose change has the
 * least Euclidean length. That is Orthomin(2), and on a symmetric matrix the method of conjugate
 * residuals, which no mix of all earlier vectors beats.
 *
 * <p>On other matrices the least change can be a dead end, as on chains and trees. There the steps
 * are plain while mixing gains little, for twice as long after each stall, and whenever the change
 * is far above what the power iteration guarantees.
 */
public final class Accelerator implements FieldsWritable {
  /** A mix must get below these shares of the squared change: the last one, and a plain step's. */
  private static final double PROGRESS = 0.98;

  private static final double GAIN = 0.8;

  /** On a symmetric matrix, only rounding stalls a mix. The history then starts afresh. */
  private static final double STANDSTILL = 0.999;

  /** A mix whose L1 change is this multiple of the plain result's counts as a stall too. */
  private static final double SETBACK = 1.01;

  /** How far the change may lie above the power iteration's guarantee. */
  private static final double SLACK = 10;

  /** A step lengthens no change. If it seems to by this much, rounding has spoilt the history. */
  private static final double DRIFT = 1.2;

  /** Below this squared sine, two directions count as one. */
  private static final double PARALLEL = 1e-9;

  /** How many kept vectors have true changes; -1 while the coming result has none either. */
  private int depth = -1;

  private int plainSteps;
  private int pause = 4;
  private double expected = Double.POSITIVE_INFINITY;
  private double ceiling = Double.POSITIVE_INFINITY;
  private double reach;

  /**
   * The mix for the next superstep, from the sums of the last one.
   *
   * @param contraction a step shortens every change to this share at least
   * @param symmetric whether the step is symmetric under the weights of the dot products
   */
  public Mix next(Sums sums, double contraction, boolean symmetric) {
    double change = sums.get(Sum.CHANGE);
    boolean spoilt = change > DRIFT * expected;
    expected = sums.get(Sum.EXPECTED);
    ceiling = Double.isInfinite(ceiling) ? SLACK * change : ceiling * contraction;
    if (depth >= 0 && !spoilt && sums.get(Sum.MOVE_OF_CHANGE) > 10 * ErrorEstimate.ROUNDING) {
      reach = Math.max(reach, sums.get(Sum.MOVE) / sums.get(Sum.MOVE_OF_CHANGE));
    }
    depth = spoilt ? -1 : Math.min(depth + 1, 2);
    if (plainSteps > 0) {
      plainSteps--;
      return Mix.PLAIN;
    }
    if (depth < 1 || !(sums.get(Sum.UU) > 0) || change < ErrorEstimate.ROUNDING) {
      return Mix.PLAIN;
    }
    Mix best = best(sums);
    double squares = squares(sums, best);
    if (symmetric) {
      if (squares > STANDSTILL * sums.get(Sum.FF)) {
        depth = -1;
        return Mix.PLAIN;
      }
      return best;
    }
    if (squares > PROGRESS * sums.get(Sum.FF) || expected > SETBACK * change) {
      plainSteps = pause;
      pause *= 2;
      return Mix.PLAIN;
    }
    return change <= ceiling && squares < GAIN * squares(sums, Mix.PLAIN) ? best : Mix.PLAIN;
  }

  /**
   * The most that a distance between two vectors has been, in units of the distance between their
   * changes; 0 before there were two. The error is that multiple of the change, at its worst.
   */
  public double reach() {
    return reach;
  }

  private Mix best(Sums sums) {
    double uu = sums.get(Sum.UU);
    double uv = sums.get(Sum.UV);
    double vv = sums.get(Sum.VV);
    double fu = sums.get(Sum.FU);
    double fv = sums.get(Sum.FV);
    double determinant = uu * vv - uv * uv;
    return depth > 1 && determinant > PARALLEL * uu * vv
        ? new Mix((fv * uv - fu * vv) / determinant, (fu * uv - fv * uu) / determinant)
        : new Mix(-fu / uu, 0);
  }

  /** The squared length of a mix's first change. */
  private static double squares(Sums sums, Mix mix) {
    double u = mix.fresh();
    double v = mix.older();
    return sums.get(Sum.FF)
        + u * (2 * sums.get(Sum.FU) + u * sums.get(Sum.UU) + 2 * v * sums.get(Sum.UV))
        + v * (2 * sums.get(Sum.FV) + v * sums.get(Sum.VV));
  }
}
