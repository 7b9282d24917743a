package io.girank.input.unpack;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Unpacks on a thread of its own, a few chunks ahead of the parser. A failure reaches the reader
 * after all the text that came before it.
 */
final class ReadAhead extends BlockStream {
  private static final int CHUNK_BYTES = 1 << 18;
  private static final int CHUNKS = 8;

  /** A length below 0 is the end. */
  private record Chunk(byte[] bytes, int length, @Nullable Throwable failure) {}

  private final BlockingQueue<Chunk> filled = new ArrayBlockingQueue<>(CHUNKS + 1);
  private final BlockingQueue<byte[]> free = new ArrayBlockingQueue<>(CHUNKS);
  private final Thread thread;
  private Chunk chunk = new Chunk(new byte[CHUNK_BYTES], 0, null);
  private int at;

  ReadAhead(InputStream in) {
    Stream.generate(() -> new byte[CHUNK_BYTES]).limit(CHUNKS - 1).forEach(free::add);
    thread = new Thread(() -> unpack(in), "girank-unpack");
    thread.setDaemon(true);
    thread.start();
  }

  private void unpack(InputStream in) {
    try {
      for (int count = 0; count >= 0; ) {
        byte[] bytes = free.take();
        int length = 0;
        try {
          while (length < bytes.length
              && (count = in.read(bytes, length, bytes.length - length)) >= 0) {
            length += count;
          }
        } finally {
          filled.add(new Chunk(bytes, length, null));
        }
      }
      filled.add(new Chunk(new byte[0], -1, null));
    } catch (IOException | InterruptedException | RuntimeException | Error e) {
      filled.add(new Chunk(new byte[0], -1, e));
    }
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    while (at == chunk.length) {
      free.add(chunk.bytes);
      try {
        chunk = filled.take();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException();
      }
      at = 0;
    }
    if (chunk.failure != null) {
      Throwables.throwIfInstanceOf(chunk.failure, IOException.class);
      Throwables.throwIfUnchecked(chunk.failure);
      throw new IOException(chunk.failure);
    }
    if (chunk.length < 0) {
      return -1;
    }
    int count = Math.min(length, chunk.length - at);
    System.arraycopy(chunk.bytes, at, into, offset, count);
    at += count;
    return count;
  }

  /** Returns once the thread has let go of the source, which is the caller's to close. */
  @Override
  public void close() {
    thread.interrupt();
    Uninterruptibles.joinUninterruptibly(thread);
  }
}
