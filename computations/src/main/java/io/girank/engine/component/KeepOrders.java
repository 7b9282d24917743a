package io.girank.engine.component;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.io.Writable;

/** The master's orders while a graph is cut down to one component. */
public final class KeepOrders implements Writable {
  final Text component = new Text();

  /** False in the first of the two supersteps, in which the nodes only learn who stays. */
  boolean removes;

  /** Whether a link's weight is the number of assignments that it stands for. */
  boolean folksonomy;

  @Override
  public void write(DataOutput out) throws IOException {
    component.write(out);
    out.writeBoolean(removes);
    out.writeBoolean(folksonomy);
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    component.readFields(in);
    removes = in.readBoolean();
    folksonomy = in.readBoolean();
  }
}
