package io.girank.input.parse.graph;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;

/** Keeps edges until they can be named: 26 bytes each, in a temporary file unless they are few. */
final class EdgeSpool implements AutoCloseable {
  private static final int EDGE_BYTES = 2 * Integer.BYTES + 2 + Double.BYTES + Long.BYTES;
  private static final Edge.Direction[] DIRECTIONS = Edge.Direction.values();
  private static final Edge.Certainty[] CERTAINTIES = Edge.Certainty.values();

  private final ByteBuffer buffer = ByteBuffer.allocate(EDGE_BYTES << 12);
  private @Nullable FileChannel file;
  private long size;

  void add(Edge edge) throws IOException {
    if (!buffer.hasRemaining()) {
      spill();
    }
    buffer.putInt(edge.source()).putInt(edge.target()).put((byte) edge.direction().ordinal());
    buffer.put((byte) edge.weight().certainty().ordinal()).putDouble(edge.weight().value());
    buffer.putLong(edge.line());
    size++;
  }

  long size() {
    return size;
  }

  /** Ends the adding. After it, {@link #next} gives the {@link #size} edges in their order. */
  void rewind() throws IOException {
    if (file != null) {
      spill().position(0);
    }
    buffer.flip();
  }

  Edge next() throws IOException {
    while (buffer.remaining() < EDGE_BYTES) {
      if (file == null || file.read(buffer.compact()) < 0) {
        throw new EOFException("The temporary file of edges ends early.");
      }
      buffer.flip();
    }
    return new Edge(
        buffer.getInt(),
        buffer.getInt(),
        DIRECTIONS[buffer.get()],
        new Edge.Weight(CERTAINTIES[buffer.get()], buffer.getDouble()),
        buffer.getLong());
  }

  private FileChannel spill() throws IOException {
    if (file == null) {
      file =
          FileChannel.open(Files.createTempFile("girank-edges", ""), READ, WRITE, DELETE_ON_CLOSE);
    }
    buffer.flip();
    while (buffer.hasRemaining()) {
      file.write(buffer);
    }
    buffer.clear();
    return file;
  }

  @Override
  public void close() {
    try {
      if (file != null) {
        file.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
