package io.girank.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.io.compress.SplittableCompressionCodec.READ_MODE;
import org.apache.hadoop.io.compress.bzip2.CBZip2InputStream;
import org.jspecify.annotations.Nullable;

/**
 * The blocks of a bzip2 file whose marks start in a range, through Hadoop's block decoder.
 *
 * <p>That decoder checks each block's CRC, but between blocks it searches for the next mark and
 * takes any failure for the end. It would pass silently over a block with a damaged mark, a cut
 * between blocks and a failing disk, so these are checked here.
 */
final class Bzip2Range extends Range {
  private static final long END_MARK = 0x177245385090L;
  private static final int MARK_BYTES = 6;
  private static final int HEADER_BYTES = 4;

  /** The end mark and the stream's CRC. */
  private static final int TRAILER_BYTES = 10;

  private final Watched stored;
  private final Stored file;
  private final long start;
  private final long end;
  private @Nullable Decoder decoder;
  private long consumed;
  private long block = -1;
  private boolean ended;

  Bzip2Range(InputStream in, Stored file, long start, long end) {
    this.stored = new Watched(in);
    this.file = file;
    this.start = start;
    this.end = end;
  }

  /** Refuses a file that does not end in a trailer, which may start at any bit. */
  static void checkEnd(FSDataInputStream in, Stored file) throws IOException {
    if (file.length() >= HEADER_BYTES + TRAILER_BYTES) {
      byte[] tail = new byte[TRAILER_BYTES + 1];
      in.readFully(file.length() - tail.length, tail);
      long bits = ByteBuffer.wrap(tail).getLong();
      for (int padding = 0; padding < Byte.SIZE; padding++) {
        if (((bits >>> (Byte.SIZE + padding)) & 0xFFFFFFFFFFFFL) == END_MARK) {
          return;
        }
      }
    }
    throw file.damaged(null);
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    try {
      if (decoder == null) {
        decoder = new Decoder();
      }
      int count = 0;
      while (count <= 0 && length > 0 && !ended) {
        count = decoder.read(into, offset, length);
      }
      stored.rethrowFailure();
      return count <= 0 && ended ? -1 : count;
    } catch (IOException | IndexOutOfBoundsException | IllegalStateException e) {
      stored.rethrowFailure();
      throw file.damaged(e);
    }
  }

  @Override
  boolean pastEnd() {
    return block >= end;
  }

  @Override
  long position() {
    return ended ? end : Math.max(start, block);
  }

  @Override
  public void close() throws IOException {
    stored.close();
  }

  /** Keeps its state in the range, since the superclass's constructor already searches. */
  private final class Decoder extends CBZip2InputStream {
    Decoder() throws IOException {
      super(stored, READ_MODE.BYBLOCK);
    }

    @Override
    protected void updateProcessedByteCount(int count) {
      super.updateProcessedByteCount(count);
      consumed += count;
    }

    @Override
    public boolean skipToNextMarker(long marker, int bits) throws IOException {
      long before = consumed;
      boolean found = super.skipToNextMarker(marker, bits);
      boolean first = block < 0;
      if (!first || start == 0) {
        // Only trailers and headers may lie between blocks; an empty stream is one of each.
        long gap = consumed - before - (found ? MARK_BYTES : -HEADER_BYTES);
        if ((gap + (first ? TRAILER_BYTES : 0)) % (HEADER_BYTES + TRAILER_BYTES) != 0) {
          throw new IOException("A block is missing before byte " + (start + consumed));
        }
      }
      block = start + getProcessedByteCount();
      // A range in which no block starts has nothing to decode.
      ended = !found || (first && block >= end);
      return !ended;
    }
  }
}
