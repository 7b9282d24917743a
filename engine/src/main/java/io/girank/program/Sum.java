package io.girank.program;

import io.girank.engine.wire.Fields;

/** A sum over all nodes, which starts from 0 in each superstep. */
@Fields.Rebuilt
public final class Sum {
  double part;
  double value;

  Sum() {}

  public void add(double term) {
    part += term;
  }

  /** The sum of the superstep that has just ended. Nodes may read it too. */
  public double value() {
    return value;
  }
}
