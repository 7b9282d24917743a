package io.girank.path;

import io.girank.engine.wire.Wire;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.io.Writable;

/** The master's orders for one query in one superstep. */
final class StepOrders implements Writable {
  /** The step of the superstep in which paths set out. */
  static final int SET_OUT = -1;

  /** The step of the superstep that hands the master's rows to a block, for output. */
  static final int HAND_OVER = -2;

  /** The step that the arriving walks are in. */
  int step = SET_OUT;

  /** How many hops of that step they have made. */
  int hop;

  /** Whether the step ends here, so that the next one begins. */
  boolean last = true;

  /** How many searches the step began. */
  long searches;

  /** Scales how many walks a query with a limit pursues; see {@link Pruning}. */
  long width = 1;

  /** For {@code distance}: the fewest hops to the target so far, by start node. */
  Map<String, Integer> distances = Map.of();

  List<byte[]> rows = List.of();

  @Override
  public void write(DataOutput out) throws IOException {
    out.writeInt(step);
    out.writeInt(hop);
    out.writeBoolean(last);
    out.writeLong(searches);
    out.writeLong(width);
    Wire.writeStrings(out, distances.keySet());
    Wire.write(out, distances.values().stream().mapToInt(Integer::intValue).toArray());
    Answer.writeLines(out, rows);
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    step = in.readInt();
    hop = in.readInt();
    last = in.readBoolean();
    searches = in.readLong();
    width = in.readLong();
    List<String> starts = Wire.readStrings(in);
    int[] hops = Wire.readInts(in);
    distances = new HashMap<>();
    for (int i = 0; i < hops.length; i++) {
      distances.put(starts.get(i), hops[i]);
    }
    rows = Answer.readLines(in);
  }
}
