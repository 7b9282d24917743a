package io.girank.engine.name;

import io.girank.engine.BadInputException;
import io.girank.engine.wire.Wire;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.hadoop.io.Writable;

/** Names packed end to end in one array, numbered in the order they came. */
public final class NameList implements Writable {
  private static final int MAX_BYTES = Integer.MAX_VALUE - 16;

  private byte[] bytes = new byte[0];
  private int[] ends = new int[0];
  private int size;

  public int size() {
    return size;
  }

  public int byteCount() {
    return start(size);
  }

  /** Appends a name, and returns its number. */
  public int add(Span name) {
    int start = byteCount();
    long end = (long) start + name.length();
    if (end > bytes.length) {
      if (end > MAX_BYTES) {
        throw new BadInputException("One block holds over 2 GB of names; raise --blocks.");
      }
      bytes = Arrays.copyOf(bytes, (int) Math.min(MAX_BYTES, end + end / 2));
    }
    if (size == ends.length) {
      ends = Arrays.copyOf(ends, size + size / 2 + 4);
    }
    System.arraycopy(name.bytes(), name.start(), bytes, start, name.length());
    ends[size] = (int) end;
    return size++;
  }

  /** Points {@code view} at a name, and returns it. */
  public Span get(int number, Span view) {
    return view.set(bytes, start(number), ends[number]);
  }

  public byte firstByte(int number) {
    return bytes[start(number)];
  }

  /** The numbers, by name. */
  public int[] inOrder() {
    int[] order = IntStream.range(0, size).toArray();
    IntArrays.parallelQuickSort(
        order,
        (a, b) -> Arrays.compareUnsigned(bytes, start(a), ends[a], bytes, start(b), ends[b]));
    return order;
  }

  byte byteAt(int index) {
    return bytes[index];
  }

  boolean holdsAt(int start, Span name) {
    return Arrays.equals(
        bytes, start, start + name.length(), name.bytes(), name.start(), name.end());
  }

  private int start(int number) {
    return number == 0 ? 0 : ends[number - 1];
  }

  @Override
  public void write(DataOutput out) throws IOException {
    Wire.write(out, bytes, byteCount());
    Wire.write(out, Arrays.copyOf(ends, size));
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    bytes = Wire.readBytes(in);
    ends = Wire.readInts(in);
    size = ends.length;
  }
}
