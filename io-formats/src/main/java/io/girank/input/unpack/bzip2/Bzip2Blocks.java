package io.girank.input.unpack.bzip2;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/**
 * The blocks of a bzip2 file, or of several joined, from a given place to the end. Only the first
 * is searched for: from there on, anything that is out of place is damage.
 */
public final class Bzip2Blocks {
  /** Enough of a file's end for {@link #endsInTrailer}: a mark, a CRC and padding. */
  public static final int TAIL_BYTES = 11;

  private static final long BLOCK_MARK = 0x314159265359L;
  private static final long END_MARK = 0x177245385090L;
  private static final int MARK_BITS = 48;
  private static final int SIGNATURE = 'B' << 16 | 'Z' << 8 | 'h';

  private final Bits bits;
  private final BlockText text = new BlockText();
  private final boolean fromFileStart;
  private boolean started;
  private boolean streamSeenWhole;
  private int streamCrc;

  public Bzip2Blocks(InputStream in, boolean fromFileStart) {
    this.bits = new Bits(in);
    this.fromFileStart = fromFileStart;
  }

  /** Whether a file ends in a stream's trailer, which may start at any bit. */
  public static boolean endsInTrailer(byte[] tail) {
    long bits = ByteBuffer.wrap(tail).getLong();
    for (int padding = 0; padding < Byte.SIZE; padding++) {
      if (((bits >>> (Byte.SIZE + padding)) & ((1L << MARK_BITS) - 1)) == END_MARK) {
        return true;
      }
    }
    return false;
  }

  /** Moves to the next block's mark, and returns the offset of its first byte; -1 at the end. */
  public long find() throws IOException {
    if (!started) {
      started = true;
      if (!(fromFileStart ? openStream() : search())) {
        return -1;
      }
    }
    while (bits.peek(MARK_BITS) != BLOCK_MARK) {
      closeStream();
      if (!openStream()) {
        return -1;
      }
    }
    return bits.offset();
  }

  private boolean search() throws IOException {
    while (bits.has(MARK_BITS) && bits.peek(MARK_BITS) != BLOCK_MARK) {
      bits.skip(1);
    }
    return bits.has(MARK_BITS);
  }

  private boolean openStream() throws IOException {
    if (!bits.has(1)) {
      return false;
    }
    if (bits.peek(Byte.SIZE) == 0) {
      skipPadding();
      return false;
    }
    if (bits.take(Integer.SIZE) >>> Byte.SIZE != SIGNATURE) {
      throw new DamagedException("A stream has no header");
    }
    streamSeenWhole = true;
    streamCrc = 0;
    return true;
  }

  /** Tapes and some transfers fill a file up with zeros. */
  private void skipPadding() throws IOException {
    while (bits.has(Byte.SIZE)) {
      if (bits.take(Byte.SIZE) != 0) {
        throw new DamagedException("Data follows the padding");
      }
    }
  }

  private void closeStream() throws IOException {
    if (bits.peek(MARK_BITS) != END_MARK) {
      throw new DamagedException("A block has no mark");
    }
    bits.skip(MARK_BITS);
    if (bits.take(Integer.SIZE) != streamCrc && streamSeenWhole) {
      throw new DamagedException("A stream fails its checksum");
    }
    bits.skipToByte();
  }

  /** Decodes the block that {@link #find} found. */
  public void load() throws IOException {
    bits.skip(MARK_BITS);
    streamCrc = Integer.rotateLeft(streamCrc, 1) ^ text.load(bits);
  }

  /** Whether nothing is left of the loaded block, or none is loaded. */
  public boolean isRead() {
    return text.isRead();
  }

  /** Reads from the loaded block. The read that reaches its end checks its CRC. */
  public int read(byte[] into, int offset, int length) throws DamagedException {
    return text.read(into, offset, length);
  }
}
