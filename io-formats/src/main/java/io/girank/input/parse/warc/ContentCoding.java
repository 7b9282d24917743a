package io.girank.input.parse.warc;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import com.google.common.io.ByteStreams;
import com.google.common.io.Closer;
import com.google.common.io.CountingInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.apache.commons.io.input.CloseShieldInputStream;

/** Undoes the {@code Content-Encoding} of a response. */
public final class ContentCoding {
  private static final Set<String> UNREAD = Set.of("br", "zstd", "compress", "x-compress");
  private static final int GZIP_MAGIC = 0x1f8b;
  private static final int MOST_LAYERS = 3;

  private ContentCoding() {}

  /**
   * Writes up to {@code limit} bytes of content, and returns whether there is more, of it or of a
   * coding within another. A body that breaks off gives what it has, as in a browser.
   *
   * @throws ZipException if the body is damaged, or in a coding that is not read
   */
  public static boolean unpack(
      InputStream body, List<String> headers, long limit, OutputStream content) throws IOException {
    List<String> codings =
        Splitter.on(',')
            .trimResults()
            .omitEmptyStrings()
            .splitToList(String.join(",", headers).toLowerCase(Locale.ROOT));
    if (codings.size() > MOST_LAYERS) {
      throw new ZipException("too many content codings");
    }
    List<CountingInputStream> unpacked = new ArrayList<>();
    try (Closer layers = Closer.create()) {
      InputStream in = CloseShieldInputStream.wrap(body);
      for (String coding : Lists.reverse(codings)) {
        CountingInputStream layer =
            new CountingInputStream(ByteStreams.limit(decoded(in, coding, layers), limit + 1));
        unpacked.add(layer);
        in = layers.register(layer);
      }
      ByteStreams.limit(in, limit).transferTo(content);
      if (in.read() >= 0) {
        return true;
      }
    } catch (EOFException brokenOff) {
      // Either the body ends here, or a layer was cut at the limit.
    }
    return unpacked.stream().anyMatch(layer -> layer.getCount() > limit);
  }

  private static InputStream decoded(InputStream packed, String coding, Closer layers)
      throws IOException {
    if (UNREAD.contains(coding)) {
      throw new ZipException("the content coding " + coding + " is not read");
    }
    PushbackInputStream in = new PushbackInputStream(packed, 2);
    byte[] start = in.readNBytes(2);
    in.unread(start);
    int magic = start.length < 2 ? -1 : (start[0] & 0xff) << 8 | (start[1] & 0xff);
    // Some crawlers store the content unpacked, and keep the header.
    if (coding.endsWith("gzip") && magic == GZIP_MAGIC) {
      return new Gzip(in);
    }
    if (coding.equals("deflate")) {
      // RFC 9110, 8.4.1.2: some servers leave out the zlib wrapper.
      Inflater inflater = new Inflater((magic & 0x0f00) != 0x0800 || magic % 31 != 0);
      layers.register(inflater::end);
      return new InflaterInputStream(in, inflater);
    }
    return in;
  }

  /**
   * The JDK's stream looks for a further member only if bytes are said to be available. It also
   * calls itself for each empty one, until a run of them overflows the stack.
   */
  private static final class Gzip extends GZIPInputStream {
    private boolean reading;

    Gzip(InputStream packed) throws IOException {
      super(
          new FilterInputStream(packed) {
            @Override
            public int available() {
              return 1;
            }
          });
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      if (reading || length == 0) {
        return 0;
      }
      reading = true;
      try {
        int count = 0;
        while (count == 0) {
          count = super.read(bytes, offset, length);
        }
        return count;
      } finally {
        reading = false;
      }
    }
  }
}
