package io.girank.program;

import static java.lang.Double.doubleToRawLongBits;

import io.girank.engine.program.ColumnSpec;

/** A column of real numbers, 0 at first. */
public final class Real extends Column<Real> {
  Real(String name) {
    super(name, ColumnSpec.Cell.REAL, 1);
  }

  /** What a node has until it is set. */
  public Real initially(double value) {
    return startAt(doubleToRawLongBits(value));
  }
}
