package io.girank.path;

import io.girank.engine.name.Span;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import java.util.Arrays;

/**
 * Packs numbers and texts. A text leaves out the start that it shares with the one before it in the
 * same column, which shrinks an IRI to a few bytes and a repeated subject or path to two.
 */
final class Packer {
  static final int COLUMNS = 3;
  private static final int FULL_BYTES = 1 << 16;
  private static final int MAX_NUMBER_BYTES = 10;

  private final byte[][] previous = new byte[COLUMNS][0];
  private final int[] previousLength = new int[COLUMNS];
  private byte[] bytes = new byte[0];
  private int size;

  /** Packs a number that is not negative, seven bits to the byte. */
  Packer number(long value) {
    bytes = ByteArrays.grow(bytes, size + MAX_NUMBER_BYTES);
    long rest = value;
    for (; rest >= 0x80; rest >>>= 7) {
      bytes[size++] = (byte) (rest | 0x80);
    }
    bytes[size++] = (byte) rest;
    return this;
  }

  Packer text(int column, Span text) {
    int differs =
        Arrays.mismatch(
            previous[column], 0, previousLength[column], text.bytes(), text.start(), text.end());
    int shared = differs < 0 ? text.length() : differs;
    int rest = text.length() - shared;
    number(shared).number(rest);
    bytes = ByteArrays.grow(bytes, size + rest);
    System.arraycopy(text.bytes(), text.start() + shared, bytes, size, rest);
    size += rest;
    previous[column] = ByteArrays.grow(previous[column], text.length());
    System.arraycopy(text.bytes(), text.start() + shared, previous[column], shared, rest);
    previousLength[column] = text.length();
    return this;
  }

  boolean isEmpty() {
    return size == 0;
  }

  boolean isFull() {
    return size >= FULL_BYTES;
  }

  /** What has been packed. The packer starts afresh, so each packet can be read on its own. */
  Packet take() {
    Packet packet = new Packet(Arrays.copyOf(bytes, size));
    size = 0;
    Arrays.fill(previousLength, 0);
    return packet;
  }
}
