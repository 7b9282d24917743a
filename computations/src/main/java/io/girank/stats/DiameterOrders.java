package io.girank.stats;

import io.girank.engine.aggregate.Sums;
import io.girank.engine.aggregate.Total;
import io.girank.engine.wire.Wire;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.apache.hadoop.io.Writable;
import org.apache.hadoop.io.WritableUtils;

/** The master's orders for one superstep of a {@link DiameterSearch}. */
public final class DiameterOrders implements Writable {
  /** What the nodes do. */
  enum Step {
    /** The seeds advance one hop. */
    SEARCH,
    /** All nodes work out their bounds from the finished search. */
    BOUND,
    /** The suspects do so again, now that there are fewer of them. */
    TIGHTEN
  }

  /** Slot 0 counts the nodes that a seed has newly reached. */
  static final Total<Sums> ARRIVALS = new Total<>("arrivals", Sums.class);

  Step step = Step.SEARCH;
  int round = 1;
  int hop;

  /** At most 64. */
  List<String> seeds = List.of();

  /** The greatest distance found so far. */
  int atLeast;

  /** For each seed, a distance that no suspect lies beyond. */
  int[] reach = {};

  @Override
  public void write(DataOutput out) throws IOException {
    WritableUtils.writeEnum(out, step);
    out.writeInt(round);
    out.writeInt(hop);
    Wire.writeStrings(out, seeds);
    out.writeInt(atLeast);
    Wire.write(out, reach);
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    step = WritableUtils.readEnum(in, Step.class);
    round = in.readInt();
    hop = in.readInt();
    seeds = Wire.readStrings(in);
    atLeast = in.readInt();
    reach = Wire.readInts(in);
  }
}
