package io.girank.program;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import io.girank.engine.program.ColumnSpec;
import io.girank.engine.wire.Fields;

/**
 * A value that every node has. A column is printed in the result and can be read over in-links,
 * unless its declaration says otherwise.
 *
 * @param <C> the class itself, so that calls can be chained
 */
@Fields.Rebuilt
public abstract class Column<C extends Column<C>> {
  final String name;
  private final ColumnSpec.Cell cell;
  int index;
  int width;
  long initial;
  boolean printed = true;
  private boolean overIn = true;
  private boolean overOut;

  /** Whether any neighbour reads it. */
  boolean shared = true;

  boolean changed;

  /** Whether the program's constructor has ended; and whether {@link VertexProgram#prepare} has. */
  boolean declared;

  boolean prepared;

  Column(String name, ColumnSpec.Cell cell, int width) {
    this.name = name;
    this.cell = cell;
    resizeTo(width);
  }

  @SuppressWarnings("unchecked") // Each subclass names itself.
  final C self() {
    return (C) this;
  }

  /** Leaves it out of the result. */
  public final C hidden() {
    checkState(!declared, "hidden() belongs to the declaration of %s", name);
    printed = false;
    return self();
  }

  /** Only the node itself reads it, so it never travels. */
  public final C local() {
    return readOver(false, false);
  }

  /** It is read through {@link Node#out}, and not through {@link Node#in}. */
  public final C overOutLinks() {
    return readOver(false, true);
  }

  /** It is read in both directions. */
  public final C overAllLinks() {
    return readOver(true, true);
  }

  private C readOver(boolean in, boolean out) {
    checkState(!declared, "who reads %s is said in its declaration", name);
    overIn = in;
    overOut = out;
    shared = in || out;
    return self();
  }

  final void resizeTo(int cells) {
    checkArgument(cells > 0, "The row %s needs a width of at least 1, not %s", name, cells);
    checkState(!prepared, "%s can be resized only in prepare()", name);
    width = cells;
  }

  final C startAt(long word) {
    checkState(!prepared, "%s gets its first value in its declaration or in prepare()", name);
    initial = word;
    return self();
  }

  final ColumnSpec spec() {
    return new ColumnSpec(name, cell, width, initial, printed, overIn, overOut);
  }
}
