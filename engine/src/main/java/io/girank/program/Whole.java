package io.girank.program;

import io.girank.engine.program.ColumnSpec;

/** A column of whole numbers, 0 at first. */
public final class Whole extends Column<Whole> {
  Whole(String name) {
    super(name, ColumnSpec.Cell.WHOLE, 1);
  }

  /** What a node has until it is set. */
  public Whole initially(long value) {
    return startAt(value);
  }
}
