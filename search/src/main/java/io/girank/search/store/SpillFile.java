package io.girank.search.store;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;

/** Triples of ints that wait in a file, to be gone through as often as needed. */
final class SpillFile implements Closeable {
  private final ColumnFolder files;
  private final String name;
  private ColumnFolder.@Nullable Writer out;
  private @Nullable Column written;

  SpillFile(ColumnFolder files, String name) throws IOException {
    this.files = files;
    this.name = name + ".waiting";
    out = files.create(this.name);
  }

  void add(int first, int second, int third) {
    ColumnFolder.Writer file = requireNonNull(out);
    file.addInt(first);
    file.addInt(second);
    file.addInt(third);
  }

  /** Ends the adding. */
  void finish() throws IOException {
    requireNonNull(out).close();
    out = null;
    written = files.open(name);
  }

  void forEach(RowsWriter.Sink sink) {
    Column ints = requireNonNull(written);
    for (long at = 0; at < ints.bytes() / Integer.BYTES; at += 3) {
      sink.entry(ints.intAt(at), ints.intAt(at + 1), ints.intAt(at + 2));
    }
  }

  @Override
  public void close() throws IOException {
    if (out != null) {
      out.close();
      out = null;
    }
    Files.deleteIfExists(files.folder().resolve(name));
  }
}
