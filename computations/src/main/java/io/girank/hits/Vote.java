package io.girank.hits;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.io.Writable;

/** The node layout's message: a sum, sent over a link of some weight. */
public final class Vote implements Writable {
  /** The link's source, which the authority answers. */
  final Text hub = new Text();

  double weight;
  double sum;

  public Vote() {}

  Vote(Text hub, double weight, double sum) {
    this.hub.set(hub);
    this.weight = weight;
    this.sum = sum;
  }

  @Override
  public void write(DataOutput out) throws IOException {
    hub.write(out);
    out.writeDouble(weight);
    out.writeDouble(sum);
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    hub.readFields(in);
    weight = in.readDouble();
    sum = in.readDouble();
  }
}
