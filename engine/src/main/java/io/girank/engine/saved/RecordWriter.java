package io.girank.engine.saved;

import io.girank.engine.name.NameQueue;
import io.girank.engine.name.NameTable;
import io.girank.engine.name.Span;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Closeable;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the names in a split's records, writes them in runs, and hands each run on. Every file
 * has its own names, so it can be read alone, and a new one begins before they outgrow a reader's
 * memory.
 */
public final class RecordWriter implements Closeable {
  private static final int RUN_INTS = 6 << 15;
  private static final int FILE_NAMES = 8 << 20;
  private static final int FILE_NAME_BYTES = 400 << 20;
  private static final int FILE_RUNS = 512;
  private static final int RUN_MARK = 'R';

  private final SavedGraph.Draft draft;
  private final String stem;
  private final Consumer<Records> written;
  private final IntArrayList nodes = new IntArrayList();
  private final IntArrayList rows = new IntArrayList();
  private final IntArrayList predicates = new IntArrayList();
  private final DoubleArrayList weights = new DoubleArrayList();
  private final NameQueue waiting = new NameQueue();
  private NameTable table = newTable();
  private @Nullable DataOutputStream out;
  private int files;
  private int runs;
  private int namesWritten;

  /** The files' names start with {@code stem}. */
  public RecordWriter(SavedGraph.Draft draft, String stem, Consumer<Records> written) {
    this.draft = draft;
    this.stem = stem;
    this.written = written;
  }

  private static NameTable newTable() {
    NameTable table = new NameTable();
    table.intern(new Span());
    return table;
  }

  public void node(Span name) {
    nodes.add(table.intern(name));
    flushIfFull();
  }

  /** A link, or a triple that ends in a literal. The predicate may be empty. */
  public void link(Span source, Span predicate, Span target, double weight, boolean literal) {
    int earlier = (rows.size() + waiting.size()) / 2;
    if (predicate.length() > 0 || literal || !predicates.isEmpty()) {
      predicates.size(earlier);
      predicates.add(table.intern(predicate) << 1 | (literal ? 1 : 0));
    }
    if (weight != 1 || !weights.isEmpty()) {
      while (weights.size() < earlier) {
        weights.add(1);
      }
      weights.add(weight);
    }
    waiting.add(source);
    waiting.add(target);
    takeIfFull();
  }

  public void assignment(Span user, Span tag, Span resource) {
    waiting.add(user);
    waiting.add(tag);
    waiting.add(resource);
    takeIfFull();
  }

  private void takeIfFull() {
    if (waiting.isFull()) {
      takeWaiting();
      flushIfFull();
    }
  }

  private void takeWaiting() {
    waiting.drain(
        key -> table, i -> false, 1, i -> rows.add(table.intern(waiting.name(i), waiting.key(i))));
  }

  private void flushIfFull() {
    boolean fileIsFull = table.names().byteCount() >= FILE_NAME_BYTES;
    if (fileIsFull || rows.size() + nodes.size() >= RUN_INTS) {
      try {
        flush();
        if (fileIsFull || runs >= FILE_RUNS || namesWritten >= FILE_NAMES) {
          close();
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private void flush() throws IOException {
    takeWaiting();
    if (rows.isEmpty() && nodes.isEmpty()) {
      return;
    }
    if (out == null) {
      out = draft.create(stem + "-" + files++);
    }
    Records run =
        new Records(
            table.names(),
            nodes.toIntArray(),
            rows.toIntArray(),
            predicates.toIntArray(),
            weights.toDoubleArray());
    nodes.clear();
    rows.clear();
    predicates.clear();
    weights.clear();
    out.write(RUN_MARK);
    run.write(out, namesWritten);
    namesWritten = table.names().size();
    runs++;
    written.accept(run);
  }

  /** Ends the current file. A further record would begin the next. */
  @Override
  public void close() throws IOException {
    flush();
    DataOutputStream file = out;
    out = null;
    if (file != null) {
      file.close();
    }
    table = newTable();
    namesWritten = 0;
    runs = 0;
  }
}
