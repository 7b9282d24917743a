package io.girank.engine.load;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.apache.hadoop.io.Writable;

/** The master's orders while a graph loads. */
public final class LoadOrders implements Writable {
  private boolean mergesDuplicates;

  public void mergeDuplicates(boolean merge) {
    mergesDuplicates = merge;
  }

  /** Whether repeated links count once, with their largest weight. */
  public boolean mergesDuplicates() {
    return mergesDuplicates;
  }

  @Override
  public void write(DataOutput out) throws IOException {
    out.writeBoolean(mergesDuplicates);
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    mergesDuplicates = in.readBoolean();
  }
}
