package io.girank.input.unpack;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** The one range of a file that can only be unpacked from its start. */
final class WholeRange extends TextRange {
  private final Unpacking unpacking;
  private @Nullable InputStream text;

  WholeRange(Unpacking unpacking) {
    this.unpacking = unpacking;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (text == null) {
      text = unpacking.text();
    }
    return text.read(into, offset, length);
  }

  @Override
  public boolean pastEnd() {
    return false;
  }

  @Override
  public long position() {
    return unpacking.storedBytesRead();
  }

  @Override
  public void close() throws IOException {
    unpacking.close();
  }
}
