package io.girank.distances;

import io.girank.engine.wire.Wire;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import org.apache.giraph.combiner.MessageCombiner;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.io.Writable;

/** A set of seeds, one bit each: the node layout's message. */
public final class SeedBits implements Writable {
  long[] words = {};

  void add(SeedBits other) {
    if (words.length < other.words.length) {
      words = Arrays.copyOf(words, other.words.length);
    }
    for (int i = 0; i < other.words.length; i++) {
      words[i] |= other.words[i];
    }
  }

  @Override
  public void write(DataOutput out) throws IOException {
    Wire.write(out, words);
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    words = Wire.readLongs(in);
  }

  /** Joins the sets bound for one node before they are stored. */
  public static final class Union implements MessageCombiner<Text, SeedBits> {
    @Override
    public void combine(Text node, SeedBits union, SeedBits message) {
      union.add(message);
    }

    @Override
    public SeedBits createInitialMessage() {
      return new SeedBits();
    }
  }
}
