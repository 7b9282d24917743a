package io.girank.input.unpack;

import java.io.IOException;
import java.io.InputStream;
import org.tukaani.xz.MemoryLimitException;
import org.tukaani.xz.XZInputStream;

/** An xz file of one or more streams. */
final class XzStream extends BlockStream {
  /** Room for the decoder's tables beside a dictionary of the largest size. */
  private static final int LIMIT_KIB = (Unpacking.MEMORY_BYTES >> 10) + 1024;

  private final InputStream text;
  private final StoredFile file;

  XzStream(InputStream in, StoredFile file) throws IOException {
    this.text = new XZInputStream(in, LIMIT_KIB);
    this.file = file;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    try {
      return text.read(into, offset, length);
    } catch (MemoryLimitException e) {
      throw Unpacking.needsMemory(file);
    }
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
