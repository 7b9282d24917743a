package io.girank.engine.name;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.apache.hadoop.io.Text;

/**
 * A reusable view of UTF-8 bytes in someone else's buffer. It is valid only during the call that
 * hands it over: copy what you keep.
 */
public final class Span {
  private byte[] bytes = new byte[0];
  private int start;
  private int end;

  public static Span of(String text) {
    return of(text.getBytes(UTF_8));
  }

  public static Span of(byte[] bytes) {
    return new Span().set(bytes, 0, bytes.length);
  }

  /** Points this span at {@code bytes[start, end)} and returns it. */
  public Span set(byte[] bytes, int start, int end) {
    this.bytes = bytes;
    this.start = start;
    this.end = end;
    return this;
  }

  /** Points this span at a vertex id of the node layout, and returns it. */
  public Span set(Text text) {
    return set(text.getBytes(), 0, text.getLength());
  }

  public byte[] bytes() {
    return bytes;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  public int length() {
    return end - start;
  }

  public byte[] copy() {
    return Arrays.copyOfRange(bytes, start, end);
  }

  public boolean sameAs(Span other) {
    return Arrays.equals(bytes, start, end, other.bytes, other.start, other.end);
  }

  /** Byte order, which is code point order: the order "by name" everywhere in girank. */
  public int compareWith(Span other) {
    return Arrays.compareUnsigned(bytes, start, end, other.bytes, other.start, other.end);
  }

  @Override
  public String toString() {
    return new String(bytes, start, end - start, UTF_8);
  }
}
