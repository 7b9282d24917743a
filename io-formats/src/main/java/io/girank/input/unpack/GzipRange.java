package io.girank.input.unpack;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.jspecify.annotations.Nullable;

/**
 * A whole gzip file, of one or more members. The JDK's stream would take a damaged later member for
 * the end of the file.
 */
final class GzipRange extends TextRange {
  private final CountedSource stored;
  private final StoredFile file;
  private @Nullable InputStream text;

  GzipRange(InputStream in, StoredFile file) {
    this.stored = new CountedSource(in);
    this.file = file;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    try {
      if (text == null) {
        text = new GzipCompressorInputStream(new BufferedInputStream(stored, 1 << 16), true);
      }
      return text.read(into, offset, length);
    } catch (IOException e) {
      stored.rethrowFailure();
      throw file.damaged(e);
    }
  }

  @Override
  public boolean pastEnd() {
    return false;
  }

  @Override
  public long position() {
    return stored.count();
  }

  @Override
  public void close() throws IOException {
    try (stored) {
      if (text != null) {
        text.close();
      }
    }
  }
}
