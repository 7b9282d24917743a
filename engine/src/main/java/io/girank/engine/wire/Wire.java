package io.girank.engine.wire;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.io.WritableUtils;

/** Arrays on the wire and in checkpoints. Bulk copies, since a call per element is much slower. */
public final class Wire {
  private static final int CHUNK_BYTES = 1 << 15;

  private Wire() {}

  /** Moves {@code count} elements, from index {@code at} on, between an array and a buffer. */
  private interface Copy {
    void run(ByteBuffer buffer, int at, int count);
  }

  public static void write(DataOutput out, byte[] values, int length) throws IOException {
    WritableUtils.writeVInt(out, length);
    out.write(values, 0, length);
  }

  public static void write(DataOutput out, int[] values) throws IOException {
    write(out, values.length, Integer.BYTES, (b, at, n) -> b.asIntBuffer().put(values, at, n));
  }

  public static void write(DataOutput out, long[] values) throws IOException {
    write(out, values.length, Long.BYTES, (b, at, n) -> b.asLongBuffer().put(values, at, n));
  }

  public static void write(DataOutput out, double[] values) throws IOException {
    write(out, values.length, Double.BYTES, (b, at, n) -> b.asDoubleBuffer().put(values, at, n));
  }

  private static void write(DataOutput out, int length, int width, Copy copy) throws IOException {
    WritableUtils.writeVInt(out, length);
    byte[] chunk = new byte[Math.min(length, CHUNK_BYTES / width) * width];
    for (int at = 0; at < length; ) {
      int count = Math.min(length - at, CHUNK_BYTES / width);
      copy.run(view(chunk), at, count);
      out.write(chunk, 0, count * width);
      at += count;
    }
  }

  public static byte[] readBytes(DataInput in) throws IOException {
    byte[] values = new byte[WritableUtils.readVInt(in)];
    in.readFully(values);
    return values;
  }

  public static int[] readInts(DataInput in) throws IOException {
    int[] values = new int[WritableUtils.readVInt(in)];
    read(in, values.length, Integer.BYTES, (b, at, n) -> b.asIntBuffer().get(values, at, n));
    return values;
  }

  public static long[] readLongs(DataInput in) throws IOException {
    long[] values = new long[WritableUtils.readVInt(in)];
    read(in, values.length, Long.BYTES, (b, at, n) -> b.asLongBuffer().get(values, at, n));
    return values;
  }

  public static double[] readDoubles(DataInput in) throws IOException {
    double[] values = new double[WritableUtils.readVInt(in)];
    read(in, values.length, Double.BYTES, (b, at, n) -> b.asDoubleBuffer().get(values, at, n));
    return values;
  }

  private static void read(DataInput in, int length, int width, Copy copy) throws IOException {
    byte[] chunk = new byte[Math.min(length, CHUNK_BYTES / width) * width];
    for (int at = 0; at < length; ) {
      int count = Math.min(length - at, CHUNK_BYTES / width);
      in.readFully(chunk, 0, count * width);
      copy.run(view(chunk), at, count);
      at += count;
    }
  }

  private static ByteBuffer view(byte[] chunk) {
    return ByteBuffer.wrap(chunk).order(ByteOrder.LITTLE_ENDIAN);
  }

  public static void writeStrings(DataOutput out, Collection<String> values) throws IOException {
    WritableUtils.writeVInt(out, values.size());
    for (String value : values) {
      Text.writeString(out, value);
    }
  }

  public static List<String> readStrings(DataInput in) throws IOException {
    List<String> values = new ArrayList<>();
    for (int i = WritableUtils.readVInt(in); i > 0; i--) {
      values.add(Text.readString(in));
    }
    return values;
  }
}
