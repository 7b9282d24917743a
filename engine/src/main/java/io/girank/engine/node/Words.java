package io.girank.engine.node;

import io.girank.engine.wire.Wire;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.apache.hadoop.io.Writable;

/** A row of words, as a message between nodes. */
public final class Words implements Writable {
  private long[] words;

  public Words() {
    words = new long[0];
  }

  public Words(long... words) {
    this.words = words;
  }

  public long[] words() {
    return words;
  }

  @Override
  public void write(DataOutput out) throws IOException {
    Wire.write(out, words);
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    words = Wire.readLongs(in);
  }
}
