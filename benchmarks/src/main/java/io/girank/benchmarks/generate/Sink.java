package io.girank.benchmarks.generate;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** A buffered file that takes gigabytes of short pieces without making an object for any. */
final class Sink implements Closeable {
  private static final int MAX_DIGITS = 10;

  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 18).order(ByteOrder.LITTLE_ENDIAN);
  private final byte[] digits = new byte[MAX_DIGITS];
  private final OutputStream out;

  Sink(Path file) throws IOException {
    out = Files.newOutputStream(file);
  }

  static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  Sink text(byte[] text) throws IOException {
    reserve(text.length).put(text);
    return this;
  }

  /** A number that is not negative, in decimal. */
  Sink decimal(int number) throws IOException {
    int start = MAX_DIGITS;
    int rest = number;
    do {
      digits[--start] = (byte) ('0' + rest % 10);
      rest /= 10;
    } while (rest > 0);
    reserve(MAX_DIGITS).put(digits, start, MAX_DIGITS - start);
    return this;
  }

  /** Four bytes, lowest first. */
  Sink binary(int number) throws IOException {
    reserve(Integer.BYTES).putInt(number);
    return this;
  }

  private ByteBuffer reserve(int length) throws IOException {
    if (buffer.remaining() < length) {
      flush();
    }
    return buffer;
  }

  private void flush() throws IOException {
    out.write(buffer.array(), 0, buffer.position());
    buffer.clear();
  }

  @Override
  public void close() throws IOException {
    try (out) {
      flush();
    }
  }
}
