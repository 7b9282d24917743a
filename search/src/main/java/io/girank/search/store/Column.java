package io.girank.search.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.hadoop.util.CleanerUtil;

/** A file of numbers, mapped into memory. Any number of threads may read it until it is closed. */
final class Column implements Closeable {
  private static final int CHUNK_BITS = 30;
  private static final int CHUNK_MASK = (1 << CHUNK_BITS) - 1;

  private final ByteBuffer[] chunks;
  private final IntBuffer[] intChunks;
  private final long bytes;

  Column(Path file, long from, long bytes) throws IOException {
    this.bytes = bytes;
    chunks = new ByteBuffer[(int) (bytes >> CHUNK_BITS) + 1];
    try (FileChannel channel = FileChannel.open(file)) {
      for (int chunk = 0; chunk < chunks.length; chunk++) {
        long start = (long) chunk << CHUNK_BITS;
        chunks[chunk] =
            channel
                .map(
                    FileChannel.MapMode.READ_ONLY,
                    from + start,
                    Math.min(1L << CHUNK_BITS, bytes - start))
                .order(ByteOrder.LITTLE_ENDIAN);
      }
    }
    intChunks = Arrays.stream(chunks).map(ByteBuffer::asIntBuffer).toArray(IntBuffer[]::new);
  }

  long bytes() {
    return bytes;
  }

  byte byteAt(long index) {
    return chunks[(int) (index >> CHUNK_BITS)].get((int) index & CHUNK_MASK);
  }

  int intAt(long index) {
    long at = index * Integer.BYTES;
    return chunks[(int) (at >> CHUNK_BITS)].getInt((int) at & CHUNK_MASK);
  }

  long longAt(long index) {
    long at = index * Long.BYTES;
    return chunks[(int) (at >> CHUNK_BITS)].getLong((int) at & CHUNK_MASK);
  }

  double doubleAt(long index) {
    return Double.longBitsToDouble(longAt(index));
  }

  void readInts(long first, int[] into, int count) {
    for (int done = 0; done < count; ) {
      long at = (first + done) * Integer.BYTES;
      IntBuffer chunk = intChunks[(int) (at >> CHUNK_BITS)];
      int place = ((int) at & CHUNK_MASK) / Integer.BYTES;
      int length = Math.min(count - done, (1 << CHUNK_BITS) / Integer.BYTES - place);
      chunk.get(place, into, done, length);
      done += length;
    }
  }

  /** Unmaps the file at once. A read after this would crash the JVM. */
  @Override
  public void close() throws IOException {
    if (CleanerUtil.UNMAP_SUPPORTED) {
      for (ByteBuffer chunk : chunks) {
        CleanerUtil.getCleaner().freeBuffer(chunk);
      }
    }
  }
}
