package io.girank.engine.saved;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.girank.engine.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.function.Supplier;
import java.util.zip.CRC32C;
import org.apache.hadoop.fs.ChecksumException;

/**
 * The framing of a saved graph's files. A frame is its length, a CRC-32C and up to 256 KiB of
 * content; an empty one ends the file. The checksum also covers the graph's id, the file's name and
 * the frame's number, so nothing can be swapped, and it is checked before any of the frame is used.
 */
final class Frames {
  private static final int HEAD = 2 * Integer.BYTES;
  private static final int CONTENT = 1 << 18;

  private Frames() {}

  private static int checksum(String owner, long number, byte[] frame, int length) {
    CRC32C crc = new CRC32C();
    crc.update((owner + "/" + number).getBytes(UTF_8));
    crc.update(frame, HEAD, length);
    return (int) crc.getValue();
  }

  /** Frames what is written to it. */
  static final class Out extends OutputStream {
    private final OutputStream file;
    private final String owner;
    private final ByteBuffer frame = ByteBuffer.allocate(HEAD + CONTENT).position(HEAD);
    private long number;

    Out(OutputStream file, String owner) {
      this.file = file;
      this.owner = owner;
    }

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      for (int done = 0; done < length; ) {
        if (!frame.hasRemaining()) {
          send();
        }
        int count = Math.min(length - done, frame.remaining());
        frame.put(bytes, offset + done, count);
        done += count;
      }
    }

    private void send() throws IOException {
      int length = frame.position() - HEAD;
      frame
          .putInt(0, length)
          .putInt(Integer.BYTES, checksum(owner, number++, frame.array(), length));
      file.write(frame.array(), 0, HEAD + length);
      frame.position(HEAD);
    }

    @Override
    public void close() throws IOException {
      try (file) {
        if (frame.position() > HEAD) {
          send();
        }
        send();
      }
    }
  }

  /** Gives the content of whole frames, and throws what {@code damaged} makes at any other. */
  static final class In extends InputStream {
    private final InputStream file;
    private final String owner;
    private final Supplier<BadInputException> damaged;
    private final ByteBuffer frame = ByteBuffer.allocate(HEAD + CONTENT).limit(0);
    private long number;
    private boolean ended;

    In(InputStream file, String owner, Supplier<BadInputException> damaged) {
      this.file = file;
      this.owner = owner;
      this.damaged = damaged;
    }

    @Override
    public int read() throws IOException {
      return hasMore() ? frame.get() & 0xFF : -1;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      if (!hasMore()) {
        return -1;
      }
      int count = Math.min(length, frame.remaining());
      frame.get(into, offset, count);
      return count;
    }

    /** Checks all that is left. */
    void checkRest() throws IOException {
      while (hasMore()) {
        frame.position(frame.limit());
      }
    }

    private boolean hasMore() throws IOException {
      if (!frame.hasRemaining() && !ended) {
        fill(0, HEAD);
        int length = frame.clear().getInt(0);
        if (length < 0 || length > CONTENT) {
          throw damaged.get();
        }
        fill(HEAD, length);
        if (frame.getInt(Integer.BYTES) != checksum(owner, number++, frame.array(), length)) {
          throw damaged.get();
        }
        frame.limit(HEAD + length).position(HEAD);
        ended = length == 0;
      }
      return frame.hasRemaining();
    }

    private void fill(int offset, int length) throws IOException {
      try {
        if (file.readNBytes(frame.array(), offset, length) < length) {
          throw damaged.get();
        }
      } catch (ChecksumException ofHadoop) {
        throw damaged.get();
      }
    }

    @Override
    public void close() throws IOException {
      file.close();
    }
  }
}
