package io.girank.program;

import io.girank.engine.program.ColumnSpec;

/** A column in which each node names a node, or none by the empty name that it has at first. */
public final class NodeName extends Column<NodeName> {
  NodeName(String name) {
    super(name, ColumnSpec.Cell.NODE, 1);
  }
}
