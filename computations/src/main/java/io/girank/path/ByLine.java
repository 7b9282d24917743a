package io.girank.path;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Map;
import java.util.function.IntFunction;
import org.apache.hadoop.io.Writable;

/** Writes and reads a value for each of some queries, which go by their lines. */
final class ByLine {
  private ByLine() {}

  static void write(DataOutput out, Map<Integer, ? extends Writable> values) throws IOException {
    out.writeInt(values.size());
    for (Map.Entry<Integer, ? extends Writable> entry : values.entrySet()) {
      out.writeInt(entry.getKey());
      entry.getValue().write(out);
    }
  }

  static <T extends Writable> void read(DataInput in, Map<Integer, T> values, IntFunction<T> empty)
      throws IOException {
    values.clear();
    for (int left = in.readInt(); left > 0; left--) {
      int line = in.readInt();
      T value = empty.apply(line);
      value.readFields(in);
      values.put(line, value);
    }
  }
}
