package io.girank.input.unpack.bzip2;

import java.io.IOException;
import java.io.InputStream;

/** A stream's bits, the highest of each byte first. At most 56 are taken at a time. */
final class Bits {
  private final InputStream in;
  private final byte[] buffer = new byte[1 << 16];
  private int next;
  private int filled;
  private long before;

  /** The coming {@code count} bits from the top down, then zeros. */
  private long window;

  private int count;

  Bits(InputStream in) {
    this.in = in;
  }

  boolean has(int bits) throws IOException {
    if (count < bits) {
      fill();
    }
    return count >= bits;
  }

  private void fill() throws IOException {
    while (count <= Long.SIZE - Byte.SIZE) {
      if (next == filled) {
        before += filled;
        next = 0;
        filled = in.readNBytes(buffer, 0, buffer.length);
        if (filled == 0) {
          return;
        }
      }
      count += Byte.SIZE;
      window |= (buffer[next++] & 0xFFL) << (Long.SIZE - count);
    }
  }

  /** The coming bits, with zeros for those past the end. */
  long peek(int bits) throws IOException {
    has(bits);
    return window >>> (Long.SIZE - bits);
  }

  void skip(int bits) throws IOException {
    if (!has(bits)) {
      throw new DamagedException("The data ends early");
    }
    window <<= bits;
    count -= bits;
  }

  /** Takes up to 32 bits. */
  int take(int bits) throws IOException {
    int value = (int) peek(bits);
    skip(bits);
    return value;
  }

  boolean takeFlag() throws IOException {
    return take(1) == 1;
  }

  void skipToByte() throws IOException {
    skip(count % Byte.SIZE);
  }

  /** The offset of the byte that holds the coming bit. */
  long offset() {
    return before + next - (count + Byte.SIZE - 1) / Byte.SIZE;
  }
}
