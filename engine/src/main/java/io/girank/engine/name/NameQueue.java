package io.girank.engine.name;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.LongFunction;

/**
 * A few names that wait to be looked up. One look-up waits for memory; those of a whole queue can
 * wait together, if {@link #drain} fetches for all of them first.
 */
public final class NameQueue {
  /** A multiple of the names in a link and in an assignment. */
  static final int CAPACITY = 192;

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

  /**
   * Fetches what the look-ups will need, has each record looked up, and empties the queue.
   *
   * @param tables gives the table for a key
   * @param known whether the caller needs no table for the name at an index
   * @param width the names in a record
   * @param lookUp takes the index of a record's first name
   */
  public void drain(
      LongFunction<NameTable> tables, IntPredicate known, int width, IntConsumer lookUp) {
    for (int i = 0; i < size; i++) {
      if (!known.test(i)) {
        tables.apply(keys[i]).fetch(keys[i]);
      }
    }
    for (int i = 0; i < size; i++) {
      if (NameTable.isHashed(keys[i])) {
        tables.apply(keys[i]).fetchName(keys[i]);
      }
    }
    for (int i = 0; i < size; i += width) {
      lookUp.accept(i);
    }
    size = 0;
  }
}
