package io.girank.pagerank;

import io.girank.engine.name.NameList;
import io.girank.engine.name.NameTable;
import io.girank.engine.name.Span;
import io.girank.engine.wire.Wire;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import org.apache.hadoop.io.Writable;

/** A vector over all nodes that is small enough to broadcast: a constant, plus extras for a few. */
public final class NodeVector implements Writable {
  private NameTable names = new NameTable();
  private DoubleArrayList extras = new DoubleArrayList();
  private double constant;

  NodeVector() {}

  public void addToAll(double value) {
    constant += value;
  }

  public void add(String node, double value) {
    int index = names.intern(Span.of(node));
    extras.size(names.names().size());
    extras.set(index, extras.getDouble(index) + value);
  }

  double at(Span node) {
    int index = extras.isEmpty() ? -1 : names.find(node);
    return index < 0 ? constant : constant + extras.getDouble(index);
  }

  double[] at(NameList nodes) {
    double[] values = new double[nodes.size()];
    Span name = new Span();
    Arrays.setAll(values, node -> at(nodes.get(node, name)));
    return values;
  }

  @Override
  public void write(DataOutput out) throws IOException {
    out.writeDouble(constant);
    names.names().write(out);
    Wire.write(out, extras.toDoubleArray());
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    constant = in.readDouble();
    NameList list = new NameList();
    list.readFields(in);
    names = new NameTable();
    for (int i = 0; i < list.size(); i++) {
      names.intern(list.get(i, new Span()));
    }
    extras = DoubleArrayList.wrap(Wire.readDoubles(in));
  }
}
