package io.girank.engine.wire;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.apache.hadoop.io.Writable;

/** A {@link Writable} whose content is its {@link Fields}. Not for a stored format. */
public interface FieldsWritable extends Writable {
  @Override
  default void write(DataOutput out) throws IOException {
    Fields.write(out, this);
  }

  @Override
  default void readFields(DataInput in) throws IOException {
    Fields.read(in, this);
  }
}
