package io.girank.input.unpack;

import io.girank.input.unpack.bzip2.Bzip2Blocks;
import io.girank.input.unpack.bzip2.DamagedException;
import java.io.IOException;
import java.io.InputStream;
import org.apache.hadoop.fs.FSDataInputStream;

/** The blocks of a bzip2 file whose marks start in a range. */
final class Bzip2Range extends TextRange {
  private final InputStream in;
  private final Bzip2Blocks blocks;
  private final StoredFile file;
  private final long start;
  private final long end;
  private long block = -1;
  private boolean ended;

  Bzip2Range(InputStream in, StoredFile file, long start, long end) {
    this.in = in;
    this.blocks = new Bzip2Blocks(in, start == 0);
    this.file = file;
    this.start = start;
    this.end = end;
  }

  /** Refuses a file that was cut off, before any of it is unpacked. */
  static void checkEnd(FSDataInputStream in, StoredFile file) throws IOException {
    byte[] tail = new byte[Bzip2Blocks.TAIL_BYTES];
    if (file.length() >= tail.length) {
      in.readFully(file.length() - tail.length, tail);
    }
    if (!Bzip2Blocks.endsInTrailer(tail)) {
      throw file.damaged(null);
    }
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
      throw file.damaged(e);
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

  @Override
  public void close() throws IOException {
    in.close();
  }
}
