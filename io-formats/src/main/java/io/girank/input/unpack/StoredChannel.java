package io.girank.input.unpack;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import org.apache.hadoop.fs.FSDataInputStream;
import org.jspecify.annotations.Nullable;

/**
 * A stored file under a decoder. It counts the bytes, and remembers a failure of the file system,
 * which would otherwise pass for a damaged archive or for its end.
 */
final class StoredChannel implements SeekableByteChannel {
  private final FSDataInputStream in;
  private final long size;
  private volatile long count;
  private long position;
  private boolean open = true;
  private @Nullable IOException failure;

  StoredChannel(FSDataInputStream in, long size) {
    this.in = in;
    this.size = size;
  }

  @Override
  public int read(ByteBuffer into) throws IOException {
    if (position >= size) {
      return -1;
    }
    try {
      if (in.getPos() != position) {
        in.seek(position);
      }
      int read = in.read(into.array(), into.arrayOffset() + into.position(), into.remaining());
      int moved = Math.max(0, read);
      into.position(into.position() + moved);
      position += moved;
      long total = count + moved;
      count = total;
      return read;
    } catch (IOException e) {
      failure = e;
      throw e;
    }
  }

  long count() {
    return count;
  }

  void rethrowFailure() throws IOException {
    if (failure != null) {
      throw failure;
    }
  }

  @Override
  public long position() {
    return position;
  }

  @Override
  public StoredChannel position(long to) throws IOException {
    if (to < 0) {
      throw new EOFException("A position before the start");
    }
    position = to;
    return this;
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public int write(ByteBuffer from) {
    throw new NonWritableChannelException();
  }

  @Override
  public StoredChannel truncate(long length) {
    throw new NonWritableChannelException();
  }

  @Override
  public boolean isOpen() {
    return open;
  }

  @Override
  public void close() throws IOException {
    if (open) {
      open = false;
      in.close();
    }
  }
}
