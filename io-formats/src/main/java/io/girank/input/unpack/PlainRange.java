package io.girank.input.unpack;

import java.io.IOException;
import java.io.InputStream;

/** A range of a file that is not compressed. */
final class PlainRange extends TextRange {
  private final InputStream in;
  private final long end;
  private long position;

  PlainRange(InputStream in, long start, long end) {
    super(in);
    this.in = in;
    this.position = start;
    this.end = end;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count =
        in.read(into, offset, position < end ? (int) Math.min(length, end - position) : length);
    position += Math.max(0, count);
    return count;
  }

  @Override
  public boolean pastEnd() {
    return position > end;
  }

  @Override
  public long position() {
    return position;
  }
}
