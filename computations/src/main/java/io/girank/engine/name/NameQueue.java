package io.girank.engine.name;

import java.util.Arrays;

/**
 * A few names that wait to be looked up. One look-up waits for memory; those of a whole queue can
 * wait together, if {@link NameTable#fetch} runs for all of them first.
 */
public final class NameQueue {
  /** A multiple of the names in a link and in an assignment. */
  private static final int CAPACITY = 192;

  private final long[] keys = new long[CAPACITY];
  private final int[] starts = new int[CAPACITY + 1];
  private final Span view = new Span();
  private byte[] bytes = new byte[CAPACITY * Long.BYTES];
  private int size;

  public void add(Span name) {
    long key = NameTable.key(name);
    int start = starts[size];
    int end = start + name.length();
    if (end + Long.BYTES > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * (end + Long.BYTES));
    }
    if (NameTable.isHashed(key)) {
      System.arraycopy(name.bytes(), name.start(), bytes, start, name.length());
    } else {
      NameHash.putWord(bytes, start, key);
    }
    keys[size++] = key;
    starts[size] = end;
  }

  public int size() {
    return size;
  }

  public boolean isFull() {
    return size == CAPACITY;
  }

  public long key(int index) {
    return keys[index];
  }

  /** Valid until the next call. */
  public Span name(int index) {
    return view.set(bytes, starts[index], starts[index + 1]);
  }

  public void clear() {
    size = 0;
  }
}
