package io.girank.search.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;

/** Entries that wait in a file, to be gone through as often as needed once all are added. */
final class SpillFile implements Closeable {
  private final ColumnFolder files;
  private final String name;
  private final ColumnFolder.Writer out;
  private @Nullable Column written;

  SpillFile(ColumnFolder files, String name) throws IOException {
    this.files = files;
    this.name = name + ".waiting";
    out = files.create(this.name);
  }

  void add(int row, int target, int value) {
    out.addInt(row);
    out.addInt(target);
    out.addInt(value);
  }

  void forEach(RowsWriter.Sink sink) throws IOException {
    Column ints = written();
    for (long at = 0; at < ints.bytes() / Integer.BYTES; at += 3) {
      sink.entry(ints.intAt(at), ints.intAt(at + 1), ints.intAt(at + 2));
    }
  }

  /**
   * Leaves out the values, and pairs that repeat the one before, as a user's tags for one resource
   * mostly do.
   */
  void forEachPair(GraphWriter.Ends<Integer> ends) throws IOException {
    Column ints = written();
    for (long at = 0; at < ints.bytes() / Integer.BYTES; at += 3) {
      if (at == 0
          || ints.intAt(at) != ints.intAt(at - 3)
          || ints.intAt(at + 1) != ints.intAt(at - 2)) {
        ends.accept(ints.intAt(at), ints.intAt(at + 1));
      }
    }
  }

  private Column written() throws IOException {
    if (written == null) {
      out.close();
      written = files.open(name);
    }
    return written;
  }

  @Override
  public void close() throws IOException {
    out.close();
    Files.deleteIfExists(files.folder().resolve(name));
  }
}
