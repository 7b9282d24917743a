package io.girank.socialrank;

import io.girank.engine.aggregate.Sums;
import io.girank.engine.aggregate.Total;
import io.girank.engine.name.Kind;
import io.girank.engine.wire.Wire;
import io.girank.solver.Momentum;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.apache.hadoop.io.Writable;
import org.apache.hadoop.io.WritableUtils;

/** The master's orders for one superstep of SocialPageRank. */
public final class PassOrders implements Writable {
  /** The squared length of a pass's sums; in {@link Pass#TO_USERS}, of the resources' change. */
  static final Total<Sums> SQUARES = new Total<>("squares", Sums.class);

  Pass pass = Pass.START;

  /** The Euclidean length of each kind's latest sums. */
  double[] lengths = {1, 1, 1};

  /** What {@link Momentum} asks for. */
  double push = 1;

  double length(Kind kind) {
    return lengths[kind.ordinal()];
  }

  /** Keeps the numbers in range: each iteration starts from resource scores of length 1. */
  double scale() {
    return pass == Pass.TO_USERS ? 1 / length(Kind.RESOURCE) : 1;
  }

  @Override
  public void write(DataOutput out) throws IOException {
    WritableUtils.writeEnum(out, pass);
    Wire.write(out, lengths);
    out.writeDouble(push);
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    pass = WritableUtils.readEnum(in, Pass.class);
    lengths = Wire.readDoubles(in);
    push = in.readDouble();
  }
}
