package io.girank.program;

import io.girank.engine.program.ColumnSpec;

/** A column with a row of whole numbers per node, 0 at first. */
public final class Wholes extends Column<Wholes> {
  Wholes(String name, int width) {
    super(name, ColumnSpec.Cell.WHOLE, width);
  }

  /** What each cell holds until it is set. */
  public Wholes initially(long value) {
    return startAt(value);
  }

  /** Changes the width. Only for {@link VertexProgram#prepare}. */
  public void resize(int cells) {
    resizeTo(cells);
  }
}
