package io.girank.input.unpack;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** The one range of a file that can only be unpacked from its start. */
final class WholeRange extends TextRange {
  /** A look at a file's start, or a small file, is not worth a thread. */
  private static final int BEFORE_READING_AHEAD = 4 << 20;

  private final Unpacking unpacking;
  private @Nullable InputStream text;
  private long given;

  WholeRange(Unpacking unpacking) {
    super(unpacking);
    this.unpacking = unpacking;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (text == null) {
      text = unpacking.text();
    }
    if (given >= BEFORE_READING_AHEAD && !(text instanceof ReadAhead)) {
      text = unpacking.closing(new ReadAhead(text));
    }
    int count = text.read(into, offset, length);
    given += count;
    return count;
  }

  @Override
  public boolean pastEnd() {
    return false;
  }

  @Override
  public long position() {
    return unpacking.storedBytesRead();
  }
}
