package io.girank.input.unpack;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.io.input.CloseShieldInputStream;

/**
 * A gzip file of one or more members, and perhaps zeros after them. The JDK's stream would take a
 * damaged later member for the end of the file, and that of Commons takes the zeros for damage.
 */
final class GzipStream extends BlockStream {
  private final InputStream in;
  private InputStream member;

  /** {@code in} must support marks, by which a member leaves it at its own end. */
  GzipStream(InputStream in) throws IOException {
    this.in = in;
    this.member = member(in);
  }

  private static InputStream member(InputStream in) throws IOException {
    return new GzipCompressorInputStream(CloseShieldInputStream.wrap(in));
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = member.read(into, offset, length);
    while (count < 0 && another()) {
      member.close();
      member = member(in);
      count = member.read(into, offset, length);
    }
    return count;
  }

  private boolean another() throws IOException {
    in.mark(1);
    int next = in.read();
    in.reset();
    if (next == 0 && !Unpacking.onlyPadding(in)) {
      throw new ZipException("Data follows the padding");
    }
    return next > 0;
  }

  @Override
  public void close() throws IOException {
    try (in) {
      member.close();
    }
  }
}
