package io.girank.program;

import static java.lang.Double.doubleToRawLongBits;

import io.girank.engine.program.ColumnSpec;

/** A column with a row of real numbers per node, 0 at first. */
public final class Reals extends Column<Reals> {
  Reals(String name, int width) {
    super(name, ColumnSpec.Cell.REAL, width);
  }

  /** What each cell holds until it is set. */
  public Reals initially(double value) {
    return startAt(doubleToRawLongBits(value));
  }

  /** Changes the width. Only for {@link VertexProgram#prepare}. */
  public void resize(int cells) {
    resizeTo(cells);
  }
}
