package io.girank.input.unpack.bzip2;

import java.io.IOException;
import java.util.Arrays;
import org.apache.hadoop.io.compress.bzip2.BZip2Constants;

/** The text of one block after another. A block can expand to 46 MB, so it is read in parts. */
final class BlockText {
  /** After this many equal bytes comes the count of further ones. */
  private static final int RUN = 4;

  private final SortedBlock block = new SortedBlock();
  private final InverseBwt unsorter = new InverseBwt();
  private final Checksum checksum = new Checksum();
  private int crc;
  private int next;

  /** Where the count of the coming run stands, or the block's length. */
  private int runCount;

  private int repeats;
  private byte repeated;

  /** Reads the block that follows its mark, and returns the CRC that it states. */
  int load(Bits bits) throws IOException {
    crc = bits.take(Integer.SIZE);
    boolean randomised = bits.takeFlag();
    int firstRow = bits.take(24);
    block.read(bits);
    unsorter.unsort(block, firstRow);
    if (randomised) {
      derandomise();
    }
    next = 0;
    runCount = findRunCount();
    return crc;
  }

  /** bzip2 itself gave up randomising long ago, but Hadoop's encoder still does it. */
  private void derandomise() {
    int[] gaps = BZip2Constants.rNums;
    for (int i = 0, at = gaps[0] - 2; at < block.length; at += gaps[++i % gaps.length]) {
      block.bytes[at] ^= 1;
    }
  }

  private int findRunCount() {
    byte[] bytes = block.bytes;
    int length = block.length;
    int last = next + RUN - 1;
    while (last < length) {
      if (bytes[last] != bytes[last - 2]) {
        last += 2;
      } else if (bytes[last] == bytes[last - 1] && bytes[last] == bytes[last - 3]) {
        return last + 1;
      } else {
        last++;
      }
    }
    return length;
  }

  boolean isRead() {
    return next == block.length && repeats == 0;
  }

  int read(byte[] into, int offset, int length) throws DamagedException {
    int done = 0;
    while (done < length && !isRead()) {
      if (repeats > 0) {
        int count = Math.min(repeats, length - done);
        Arrays.fill(into, offset + done, offset + done + count, repeated);
        repeats -= count;
        done += count;
      } else if (next == runCount) {
        repeated = block.bytes[next - 1];
        repeats = block.bytes[next++] & 0xFF;
        runCount = findRunCount();
      } else {
        int count = Math.min(runCount - next, length - done);
        System.arraycopy(block.bytes, next, into, offset + done, count);
        next += count;
        done += count;
      }
    }
    checksum.update(into, offset, done);
    if (isRead() && checksum.finish() != crc) {
      throw new DamagedException("A block fails its checksum");
    }
    return done;
  }
}
