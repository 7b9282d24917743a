package io.girank.program;

import io.girank.engine.wire.Fields;

/** A minimum or a maximum over all nodes, which starts afresh in each superstep. */
@Fields.Rebuilt
public final class Extreme {
  /** A maximum is kept as the minimum of the negated numbers. */
  private final int sign;

  double part = Double.POSITIVE_INFINITY;
  double least = Double.POSITIVE_INFINITY;

  Extreme(int sign) {
    this.sign = sign;
  }

  public void offer(double number) {
    part = Math.min(part, sign * number);
  }

  /** That of the superstep that has just ended. Nodes may read it too. */
  public double value() {
    return sign * least;
  }
}
