package io.girank.pagerank;

import io.girank.engine.name.NameTable;
import io.girank.engine.name.Span;
import io.girank.engine.wire.FieldsWritable;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;

/** A vector over all nodes that is small enough to broadcast: a constant, plus extras for a few. */
public final class NodeVector implements FieldsWritable {
  private final NameTable names = new NameTable();
  private double[] extras = {};
  private double constant;

  NodeVector() {}

  public void addToAll(double value) {
    constant += value;
  }

  public void add(String node, double value) {
    int index = names.intern(Span.of(node));
    extras = DoubleArrays.grow(extras, index + 1);
    extras[index] += value;
  }

  double at(Span node) {
    int index = extras.length == 0 ? -1 : names.find(node);
    return index < 0 ? constant : constant + extras[index];
  }
}
