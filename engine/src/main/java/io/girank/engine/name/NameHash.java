package io.girank.engine.name;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** A 64-bit hash of a name's bytes that is the same on every machine and in every release. */
public final class NameHash {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long ODD = 0x9E3779B97F4A7C15L;

  private NameHash() {}

  public static long of(Span name) {
    byte[] bytes = name.bytes();
    int end = name.end();
    long hash = name.length();
    int at = name.start();
    for (; at + Long.BYTES <= end; at += Long.BYTES) {
      hash = (hash ^ (long) WORDS.get(bytes, at)) * ODD;
      hash ^= hash >>> 29;
    }
    return mix(hash * ODD ^ word(bytes, at, end - at));
  }

  /** Scrambles the bits of a number, one to one. */
  public static long mix(long value) {
    long x = (value ^ value >>> 30) * 0xBF58476D1CE4E5B9L;
    x = (x ^ x >>> 27) * 0x94D049BB133111EBL;
    return x ^ x >>> 31;
  }

  static void putWord(byte[] bytes, int start, long word) {
    WORDS.set(bytes, start, word);
  }

  /** Up to seven bytes as one number; a single load wherever the array is long enough. */
  static long word(byte[] bytes, int start, int length) {
    if (start + Long.BYTES <= bytes.length) {
      return (long) WORDS.get(bytes, start) & ((1L << 8 * length) - 1);
    }
    long word = 0;
    for (int i = length - 1; i >= 0; i--) {
      word = word << 8 | (bytes[start + i] & 0xFF);
    }
    return word;
  }
}
