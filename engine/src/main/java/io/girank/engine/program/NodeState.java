package io.girank.engine.program;

import io.girank.block.Parcel;
import io.girank.engine.name.NameList;
import io.girank.engine.wire.FieldsWritable;
import org.jspecify.annotations.Nullable;

/** A vertex program in one vertex of the node layout: its values, and its in-links. */
public final class NodeState implements FieldsWritable {
  Table table = new Table();
  int inDegree;

  /** For a program that reads over out-links, each in-link's source and weight. */
  @Nullable NameList sources;

  double[] weights = Parcel.NO_DOUBLES;

  /** The printed cells, for Giraph's own text output formats. */
  @Override
  public String toString() {
    return table.toString();
  }
}
