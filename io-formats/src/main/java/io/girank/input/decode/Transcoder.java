package io.girank.input.decode;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.girank.input.unpack.BlockStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;

/**
 * Converts a stream to UTF-8. What the charset cannot decode becomes a byte that is invalid in
 * UTF-8, so that its line is reported; the JDK's readers would replace it or stop.
 */
final class Transcoder extends BlockStream {
  private static final int CHARS = 1 << 14;

  private final InputStream in;
  private final CharsetDecoder decoder;
  private final CharsetEncoder encoder = UTF_8.newEncoder();
  private final ByteBuffer stored = ByteBuffer.allocate(CHARS).flip();
  private final CharBuffer chars = CharBuffer.allocate(CHARS);
  private final ByteBuffer converted = ByteBuffer.allocate(3 * CHARS + 1).flip();
  private final int unit;
  private boolean ended;

  Transcoder(InputStream in, Charset charset) {
    this.in = in;
    this.decoder = charset.newDecoder();
    this.unit = charset.name().contains("16") ? 2 : charset.name().startsWith("UTF-32") ? 4 : 1;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    while (!converted.hasRemaining()) {
      if (ended && !stored.hasRemaining()) {
        return -1;
      }
      convert();
    }
    int count = Math.min(length, converted.remaining());
    converted.get(into, offset, count);
    return count;
  }

  private void convert() throws IOException {
    CoderResult result = decoder.decode(stored, chars.clear(), ended);
    boolean lost = encoder.encode(chars.flip(), converted.clear(), false).isError();
    if (result.isError()) {
      // One unit only: the decoder's error can span the line break that follows.
      stored.position(stored.position() + Math.min(unit, result.length()));
    } else if (result.isUnderflow() && !ended) {
      stored.compact();
      byte[] more = in.readNBytes(stored.remaining());
      ended = more.length == 0;
      stored.put(more).flip();
    }
    if (lost || result.isError()) {
      converted.put((byte) 0xFF);
    }
    converted.flip();
  }
}
