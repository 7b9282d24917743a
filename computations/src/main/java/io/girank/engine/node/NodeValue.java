package io.girank.engine.node;

import static java.util.Objects.requireNonNull;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.apache.giraph.utils.WritableUtils;
import org.apache.hadoop.io.Writable;
import org.jspecify.annotations.Nullable;

/** A node's value that holds the algorithm's state, as a {@link io.girank.block.Block} does. */
public final class NodeValue implements Writable {
  private @Nullable Writable state;

  /** The state, as last set. */
  public <T> T state(Class<T> type) {
    return type.cast(requireNonNull(state));
  }

  public void setState(Writable state) {
    this.state = state;
  }

  /** The state's text, for Giraph's own text output formats. */
  @Override
  public String toString() {
    return String.valueOf(state);
  }

  @Override
  public void write(DataOutput out) throws IOException {
    WritableUtils.writeWritableObject(state, out);
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    state = WritableUtils.readWritableObject(in, null);
  }
}
