package io.girank.path;

import io.girank.engine.name.Span;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import java.util.Arrays;

/** Reads what a {@link Packer} wrote, in the same order. */
final class Unpacker {
  private final byte[] bytes;
  private final Span[] columns = new Span[Packer.COLUMNS];
  private int at;
  private boolean repeated;

  Unpacker(byte[] bytes) {
    this.bytes = bytes;
    Arrays.setAll(columns, column -> new Span());
  }

  boolean hasMore() {
    return at < bytes.length;
  }

  long number() {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = bytes[at++];
      value |= (long) (next & 0x7F) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }

  /** A view that is valid until the column's next text is read. */
  Span text(int column) {
    int shared = (int) number();
    int rest = (int) number();
    Span text = columns[column];
    repeated = rest == 0 && shared > 0 && shared == text.length();
    byte[] room = ByteArrays.grow(text.bytes(), shared + rest);
    System.arraycopy(bytes, at, room, shared, rest);
    at += rest;
    return text.set(room, 0, shared + rest);
  }

  /** Whether the text just read is known to be the same as the one before it in its column. */
  boolean repeated() {
    return repeated;
  }
}
