package io.girank.solver;

import io.girank.engine.wire.Fields;
import io.girank.engine.wire.FieldsWritable;
import io.girank.program.Node;
import io.girank.program.Real;

/**
 * The master's part of the accelerated solver for a dominant eigenvector. The least change would
 * lead to any eigenvector, so here a step starts from {@code second last + push (result - second
 * last)}. With real eigenvalues and a push below 2, the dominant one stays dominant.
 *
 * <p>The best push follows from the rate of the power iteration, which is learnt from the changes.
 * It stays 1, the plain step, until they show a steady rate that is slow.
 */
public final class Momentum implements FieldsWritable {
  /** A faster rate is left alone. */
  private static final double FAST = 0.3;

  /** Two ratios of changes are steady if they differ by less than this share of their gap to 1. */
  private static final double STEADY = 0.1;

  /** The push stays while the rate is below this power of the rate that it promises. */
  private static final double GOOD_ENOUGH = 0.75;

  /** The iterations until a push shows in the changes, and until {@link Starts} are known. */
  private static final int SETTLING = 3;

  private static final int FILLING = 2;

  private double plainRate;
  private double lastChange;
  private double lastRatio;
  private int wait = SETTLING;
  private double push = 1;

  /** The steps so far that had a push. */
  private int pushes;

  /** A node's last two starts of a step, in two columns that are filled once there is a push. */
  @Fields.Rebuilt
  public record Starts(Real last, Real secondLast) {
    public Starts {
      last.local().hidden();
      secondLast.local().hidden();
    }

    /** Turns the result of a step into the start of the next. */
    public double push(Node node, Momentum momentum, double result) {
      if (momentum.push == 1) {
        return result;
      }
      double start = momentum.start(result, node.get(secondLast));
      node.set(secondLast, node.get(last));
      node.set(last, start);
      return start;
    }

    /** What {@link #push} gave last, or {@code plain} before there was a push. */
    public double lastOr(Node node, Momentum momentum, double plain) {
      return momentum.pushes == 0 ? plain : node.get(last);
    }
  }

  double start(double result, double secondLast) {
    return pushes < FILLING ? result : secondLast + push * (result - secondLast);
  }

  public double push() {
    return push;
  }

  /** Learns from the change that a step made. */
  public void observe(double change) {
    pushes += push > 1 ? 1 : 0;
    double ratio = change / lastChange;
    boolean steady = Math.abs(ratio - lastRatio) < STEADY * (1 - ratio);
    lastChange = change;
    lastRatio = ratio;
    if (--wait <= 0 && steady && ratio > Math.max(FAST, Math.pow(promisedRate(), GOOD_ENOUGH))) {
      wait = plainRate == 0 ? SETTLING + FILLING : SETTLING;
      plainRate = seenPlainRate();
      push = 2 / (1 + Math.sqrt(1 - plainRate * plainRate));
    }
  }

  /** The error in units of the change, as far as the changes have shown it. */
  public double reach() {
    return 1 / (1 - Math.max(plainRate, seenPlainRate()));
  }

  private double promisedRate() {
    return Math.sqrt(push() - 1);
  }

  /** The rate of plain steps that would explain the last ratio, if one does. */
  private double seenPlainRate() {
    return lastRatio > promisedRate() && lastRatio < 1
        ? (lastRatio * lastRatio + push() - 1) / (push() * lastRatio)
        : 0;
  }
}
