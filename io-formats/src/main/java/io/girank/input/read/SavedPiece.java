package io.girank.input.read;

import io.girank.engine.job.InputCounts;
import io.girank.engine.saved.Manifest;
import io.girank.engine.saved.RecordReader;
import io.girank.engine.saved.Records;
import io.girank.engine.saved.SavedGraph;
import io.girank.input.find.FileFinder;
import io.girank.input.plan.InputPiece;
import java.io.IOException;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads one file of a saved graph. Records are handed on, and any other file is only checked. */
public final class SavedPiece implements PieceReader {
  private final SavedGraph graph;
  private final String file;
  private final long length;
  private final InputCounts inputCounts = new InputCounts();
  private final Consumer<Records> runs;
  private final Consumer<InputCounts> atEnd;
  private final @Nullable RecordReader records;
  private boolean ended;

  /** With no taker of {@code runs}, records too are only checked. */
  public SavedPiece(
      SavedGraph graph,
      InputPiece piece,
      @Nullable Consumer<Records> runs,
      Consumer<InputCounts> atEnd)
      throws IOException {
    this.graph = graph;
    this.file = piece.stored().path().getName();
    this.length = piece.length();
    this.runs = runs == null ? run -> {} : runs;
    this.atEnd = atEnd;
    this.records =
        runs != null && file.startsWith(SavedGraph.RECORDS) ? new RecordReader(graph, file) : null;
  }

  /** Makes the counts say what a graph's load read. */
  public static void tell(SavedGraph graph, int index, InputCounts inputCounts) {
    Manifest manifest = graph.manifest();
    String loaded = String.join(" ", manifest.readAs()).replaceFirst("^Read ", ". Its load read ");
    String folder = FileFinder.shown(graph.folder());
    inputCounts.read(graph.name(), index, "Read " + folder + " as a saved graph" + loaded);
    long broken = manifest.counts().getOrDefault(InputCounts.REJECTED, 0L);
    if (broken > 0) {
      inputCounts.notice(
          String.format(
              Locale.ROOT,
              "The load skipped broken lines (%,d); see %s/rejected.tsv.",
              broken,
              graph.name()));
    }
  }

  @Override
  public boolean advance() throws IOException {
    if (ended || (records != null && records.next(runs))) {
      return !ended;
    }
    if (records == null && !file.equals(SavedGraph.MANIFEST)) {
      graph.check(file);
    }
    ended = true;
    atEnd.accept(inputCounts);
    return false;
  }

  @Override
  public long bytesRead() {
    return ended ? length : records == null ? 0 : records.bytesRead();
  }

  @Override
  public InputCounts inputCounts() {
    return inputCounts;
  }

  @Override
  public void close() throws IOException {
    if (records != null) {
      records.close();
    }
  }
}
