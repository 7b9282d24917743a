package io.girank.search.build;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.Map;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * Labels, texts and tags on their way into the index. They come in any order and may not fit in
 * memory, so they go to a temporary file, where each note points to its node's previous one.
 */
final class NodeTextFile implements Closeable {
  /** An alias is searched like a title but not shown. A tag note is the user, a tab and the tag. */
  enum Part {
    LABEL,
    ALIAS,
    TEXT,
    TAG
  }

  private static final Part[] PARTS = Part.values();

  private final Directory folder;
  private final IndexOutput out;
  private final LongArrayList latest = new LongArrayList();
  private @Nullable IndexInput in;

  NodeTextFile(Directory folder) throws IOException {
    this.folder = folder;
    out = folder.createTempOutput("notes", "", IOContext.DEFAULT);
    // Position 0 stands for no note.
    out.writeByte((byte) 0);
  }

  void add(int node, Part part, String text) {
    while (latest.size() <= node) {
      latest.add(0);
    }
    try {
      out.writeVLong(latest.set(node, out.getFilePointer()));
      out.writeByte((byte) part.ordinal());
      out.writeString(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Ends the adding. */
  void finish() throws IOException {
    out.close();
    in = folder.openInput(out.getName(), IOContext.DEFAULT);
  }

  /** What one thread passes to {@link #read}. */
  IndexInput reader() {
    return requireNonNull(in).clone();
  }

  /** A node's notes, in the order in which they came. */
  Map<Part, Deque<String>> read(int node, IndexInput file) throws IOException {
    Map<Part, Deque<String>> notes = new EnumMap<>(Part.class);
    long position = node < latest.size() ? latest.getLong(node) : 0;
    while (position != 0) {
      file.seek(position);
      position = file.readVLong();
      notes
          .computeIfAbsent(PARTS[file.readByte()], part -> new ArrayDeque<>())
          .addFirst(file.readString());
    }
    return notes;
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(in == null ? out : in, () -> folder.deleteFile(out.getName()));
  }
}
