package io.girank.input.unpack;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * A stored stream under a decompressor. It counts the bytes, and remembers a failure of the file
 * system, which would otherwise pass for a damaged archive or for its end.
 */
final class CountedSource extends BlockStream {
  private final InputStream in;
  private volatile long count;
  private @Nullable IOException failure;

  CountedSource(InputStream in) {
    this.in = in;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    try {
      int read = in.read(into, offset, length);
      long total = count + Math.max(0, read);
      count = total;
      return read;
    } catch (IOException e) {
      failure = e;
      throw e;
    }
  }

  long count() {
    return count;
  }

  void rethrowFailure() throws IOException {
    if (failure != null) {
      throw failure;
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
