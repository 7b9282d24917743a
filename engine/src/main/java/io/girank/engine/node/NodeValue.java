package io.girank.engine.node;

import static java.util.Objects.requireNonNull;

import io.girank.engine.wire.FieldsWritable;
import org.apache.hadoop.io.Writable;
import org.jspecify.annotations.Nullable;

/** A node's value that holds the algorithm's state, as a {@link io.girank.block.Block} does. */
public class NodeValue implements FieldsWritable {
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
}
