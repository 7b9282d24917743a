package io.girank.search.store;

import com.google.common.io.Closer;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.store.MMapDirectory;

/**
 * The graph's folder: a file for each array, with Lucene's header and checksum. The header holds
 * the index's id and the file's name, so no file can stand in for another. Closing it unmaps every
 * column that it opened.
 */
final class ColumnFolder implements Closeable {
  private static final String CODEC = "GirankGraph";
  private static final int VERSION = 1;

  private final FSDirectory files;
  private final byte[] indexId;
  private final Closer mapped = Closer.create();

  ColumnFolder(Path folder, byte[] indexId) throws IOException {
    files = mapped.register(new MMapDirectory(folder));
    this.indexId = indexId;
  }

  Path folder() {
    return files.getDirectory();
  }

  /** Writes one column. Numbers are little-endian. */
  static final class Writer implements Closeable {
    private final IndexOutput out;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);

    private boolean closed;

    private Writer(IndexOutput out) {
      this.out = out;
    }

    void addInt(int value) {
      room().putInt(value);
    }

    void addLong(long value) {
      room().putLong(value);
    }

    void addDouble(double value) {
      room().putDouble(value);
    }

    private ByteBuffer room() {
      if (buffer.remaining() < Long.BYTES) {
        flush();
      }
      return buffer;
    }

    private void flush() {
      try {
        out.writeBytes(buffer.array(), buffer.position());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      buffer.clear();
    }

    @Override
    public void close() throws IOException {
      if (!closed) {
        closed = true;
        try (out) {
          flush();
          CodecUtil.writeFooter(out);
        }
      }
    }
  }

  Writer create(String name) throws IOException {

    IndexOutput out = files.createOutput(name, IOContext.DEFAULT);
    CodecUtil.writeIndexHeader(out, CODEC, VERSION, indexId, name);
    return new Writer(out);
  }

  void write(String name, byte[] bytes) throws IOException {
    try (Writer out = create(name)) {
      for (byte value : bytes) {
        out.room().put(value);
      }
    }
  }

  void write(String name, double[] numbers) throws IOException {
    try (Writer out = create(name)) {
      Arrays.stream(numbers).forEach(out::addDouble);
    }
  }

  /** Maps a column after checking all of it. */
  Column open(String name) throws IOException {
    try (IndexInput in = files.openInput(name, IOContext.READONCE)) {
      CodecUtil.checkIndexHeader(in, CODEC, VERSION, VERSION, indexId, name);
      long from = in.getFilePointer();
      CodecUtil.checksumEntireFile(in);
      return mapped.register(
          new Column(folder().resolve(name), from, in.length() - from - CodecUtil.footerLength()));
    }
  }

  byte[] read(String name) throws IOException {
    Column column = open(name);
    byte[] bytes = new byte[Math.toIntExact(column.bytes())];
    for (int at = 0; at < bytes.length; at++) {
      bytes[at] = column.byteAt(at);
    }
    return bytes;
  }

  @Override
  public void close() throws IOException {
    mapped.close();
  }
}
