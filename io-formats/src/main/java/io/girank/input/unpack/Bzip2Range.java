package io.girank.input.unpack;

import io.girank.input.unpack.bzip2.Bzip2Blocks;
import io.girank.input.unpack.bzip2.DamagedException;
import java.io.IOException;
import java.io.InputStream;
import org.apache.hadoop.fs.FSDataInputStream;

/** The blocks of a bzip2 file whose marks start in a range. */
final class Bzip2Range extends TextRange {

  private final Bzip2Blocks blocks;
  private final StoredFile file;
  private final long start;
  private final long end;
  private long block = -1;
  private boolean ended;

  Bzip2Range(InputStream in, StoredFile file, long start, long end) {
    super(in);
    this.blocks = new Bzip2Blocks(in, start == 0);
    this.file = file;
    this.start = start;
    this.end = end;
  }

  /** Refuses a file that was cut off, before any of it is unpacked. */
  static void checkEnd(FSDataInputStream in, StoredFile file) throws IOException {
    byte[] tail = new byte[Bzip2Blocks.TAIL_BYTES];
    long padding = paddingStart(in, file.length());
    // The trailer's checksum and its last bits may be zeros themselves.
    long last = Math.min(file.length(), padding + Integer.BYTES + 1);
    for (long end = Math.max(padding, tail.length); end <= last; end++) {
      in.readFully(end - tail.length, tail);
      if (Bzip2Blocks.endsInTrailer(tail)) {
        return;
      }
    }
    throw file.damaged(null);
  }

  /** Where the zeros at the end of a file start. */
  private static long paddingStart(FSDataInputStream in, long length) throws IOException {
    byte[] block = new byte[1 << 13];
    for (long end = length; end > 0; end -= block.length) {
      int count = (int) Math.min(block.length, end);
      in.readFully(end - count, block, 0, count);
      for (int at = count; at > 0; at--) {
        if (block[at - 1] != 0) {
          return end - count + at;
        }
      }
    }
    return 0;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    try {
      int count = 0;
      while (count == 0 && length > 0) {
        if (ended || (blocks.isRead() && !advance())) {
          return -1;
        }
        count = blocks.read(into, offset, length);
      }
      return count;
    } catch (DamagedException e) {
      throw UnpackingException.damaged(file.name(), Compression.BZIP2.toString(), e);
    }
  }

  private boolean advance() throws IOException {
    boolean first = block < 0;
    long found = blocks.find();
    block = start + found;
    // A range in which no block starts has nothing to decode.
    ended = found < 0 || (first && start > 0 && block >= end);
    if (!ended) {
      blocks.load();
    }
    return !ended;
  }

  @Override
  public boolean pastEnd() {
    return block >= end;
  }

  @Override
  public long position() {
    return ended ? end : Math.max(start, block);
  }
}
