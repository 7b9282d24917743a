package io.girank.engine.block;

import static java.util.Objects.requireNonNull;

import io.girank.engine.wire.Wire;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.hadoop.io.Writable;

/** A block's state while it loads: for each epoch, the node behind each of the reader's numbers. */
public final class Numberings implements Writable {
  private final SortedMap<Long, int[]> byEpoch = new TreeMap<>();

  void put(long epoch, int[] nodes) {
    byEpoch.put(epoch, nodes);
  }

  int[] of(long epoch) {
    return requireNonNull(byEpoch.get(epoch));
  }

  @Override
  public void write(DataOutput out) throws IOException {
    out.writeInt(byEpoch.size());
    for (Map.Entry<Long, int[]> numbering : byEpoch.entrySet()) {
      out.writeLong(numbering.getKey());
      Wire.write(out, numbering.getValue());
    }
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    byEpoch.clear();
    for (int i = in.readInt(); i > 0; i--) {
      byEpoch.put(in.readLong(), Wire.readInts(in));
    }
  }
}
