package io.girank.input.unpack.bzip2;

import java.nio.ByteBuffer;
import java.util.zip.CRC32;

/** bzip2's CRC. It is zip's, which the processor computes, with all bits in the opposite order. */
final class Checksum {
  private final CRC32 mirrored = new CRC32();
  private final byte[] chunk = new byte[1 << 13];
  private final ByteBuffer words = ByteBuffer.wrap(chunk);

  void update(byte[] bytes, int offset, int length) {
    for (int done = 0; done < length; done += chunk.length) {
      int count = Math.min(chunk.length, length - done);
      System.arraycopy(bytes, offset + done, chunk, 0, count);
      for (int at = 0; at < count; at += Long.BYTES) {
        words.putLong(at, Long.reverseBytes(Long.reverse(words.getLong(at))));
      }
      mirrored.update(chunk, 0, count);
    }
  }

  /** The CRC of the bytes since the last call. */
  int finish() {
    int value = Integer.reverse((int) mirrored.getValue());
    mirrored.reset();
    return value;
  }
}
