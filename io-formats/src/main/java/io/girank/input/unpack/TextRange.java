package io.girank.input.unpack;

import java.io.Closeable;
import java.io.IOException;

/**
 * The text of a range of a stored file. The ranges of a file hold each byte of its text once.
 * Reading goes on past the range's end, but no single read crosses it.
 */
public abstract class TextRange extends BlockStream {
  private final Closeable source;

  TextRange(Closeable source) {
    this.source = source;
  }

  @Override
  public final void close() throws IOException {
    source.close();
  }

  /** Whether the bytes of the latest read lay past the end. */
  public abstract boolean pastEnd();

  /** About how far reading has come in the stored file; for bzip2, where the block starts. */
  public abstract long position();

  /** The number of line breaks within the range. A CRLF counts where its LF lies. */
  public final long countLineBreaks() throws IOException {
    byte[] buffer = new byte[1 << 16];
    long breaks = 0;
    boolean afterCr = false;
    for (int count = read(buffer); count >= 0; count = read(buffer)) {
      if (pastEnd()) {
        return afterCr && buffer[0] == '\n' ? breaks - 1 : breaks;
      }
      for (int at = 0; at < count; at++) {
        breaks += buffer[at] == '\r' || (buffer[at] == '\n' && !afterCr) ? 1 : 0;
        afterCr = buffer[at] == '\r';
      }
    }
    return breaks;
  }
}
