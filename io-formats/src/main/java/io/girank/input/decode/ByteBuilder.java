package io.girank.input.decode;

import io.girank.engine.name.Span;
import java.util.Arrays;

/** A reusable byte buffer for text that had to be rewritten. */
public final class ByteBuilder {
  private byte[] bytes = new byte[128];
  private int length;

  public ByteBuilder clear() {
    length = 0;
    return this;
  }

  /** Keeps only the first bytes. */
  public void truncate(int kept) {
    length = kept;
  }

  public ByteBuilder add(int b) {
    reserve(1);
    bytes[length++] = (byte) b;
    return this;
  }

  public ByteBuilder add(byte[] source, int from, int to) {
    reserve(to - from);
    System.arraycopy(source, from, bytes, length, to - from);
    length += to - from;
    return this;
  }

  public ByteBuilder add(Span text) {
    return add(text.bytes(), text.start(), text.end());
  }

  /** Adds a code point as UTF-8. */
  public ByteBuilder addCodePoint(int codePoint) {
    if (codePoint < 0x80) {
      return add(codePoint);
    }
    int following = codePoint < 0x800 ? 1 : codePoint < 0x10000 ? 2 : 3;
    add((0xFF80 >> following) | (codePoint >> (6 * following)));
    for (int shift = 6 * (following - 1); shift >= 0; shift -= 6) {
      add(0x80 | ((codePoint >> shift) & 0x3F));
    }
    return this;
  }

  /** The content, followed by at least {@link Swar#PADDING} spare bytes. */
  public byte[] bytes() {
    return bytes;
  }

  public int length() {
    return length;
  }

  /** Points a span at the content. */
  public Span into(Span span) {
    return span.set(bytes, 0, length);
  }

  private void reserve(int more) {
    int needed = length + more + Swar.PADDING;
    if (needed > bytes.length) {
      bytes = Arrays.copyOf(bytes, needed + needed / 2);
    }
  }
}
