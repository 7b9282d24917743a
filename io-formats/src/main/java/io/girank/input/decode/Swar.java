package io.girank.input.decode;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Looks at eight bytes at a time. A mask has the high bit set in the first byte that matches; bits
 * above that one mean nothing. Arrays need {@link #PADDING} spare bytes after their content.
 */
public final class Swar {
  public static final int PADDING = Long.BYTES;

  static final long HIGH_BITS = 0x8080808080808080L;

  private static final long ONES = 0x0101010101010101L;
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private Swar() {}

  public static long at(byte[] bytes, int index) {
    return (long) LONGS.get(bytes, index);
  }

  /** An ASCII character in all eight bytes. */
  public static long repeat(int character) {
    return character * ONES;
  }

  /** The mask of bytes equal to a repeated character. */
  public static long equal(long word, long repeated) {
    return below(word ^ repeated, ONES);
  }

  /** The mask of ASCII bytes below a repeated character. */
  public static long below(long word, long repeated) {
    return (word - repeated) & ~word & HIGH_BITS;
  }

  /** The offset of the first match in a mask that is not 0. */
  public static int first(long mask) {
    return Long.numberOfTrailingZeros(mask) >>> 3;
  }

  public static boolean endsLine(byte b) {
    return b == '\n' || b == '\r';
  }

  /** The index of the next CR or LF, which must exist. */
  public static int lineEnd(byte[] bytes, int from) {
    for (int at = from; ; at += Long.BYTES) {
      long word = at(bytes, at);
      long mask = equal(word, repeat('\n')) | equal(word, repeat('\r'));
      if (mask != 0) {
        return at + first(mask);
      }
    }
  }

  /** The index of the next byte that is neither space nor tab, which must exist. */
  public static int skipBlanks(byte[] bytes, int from) {
    int at = from;
    while (bytes[at] == ' ' || bytes[at] == '\t') {
      at++;
    }
    return at;
  }
}
