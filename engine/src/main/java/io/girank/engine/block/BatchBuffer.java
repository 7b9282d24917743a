package io.girank.engine.block;

import io.girank.block.Batch;
import io.girank.block.Batch.Content;
import io.girank.block.Batch.Form;
import io.girank.block.Parcel;
import io.girank.engine.name.NameList;
import io.girank.engine.name.NameTable;
import io.girank.engine.name.Span;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.function.Consumer;

/** What a reader has for one block in one epoch. It leaves in batches of a bounded size. */
final class BatchBuffer {
  private static final int BUFFERED_INTS = 6 << 18;

  /** A multiple of both row widths. */
  private static final int ROW_INTS = 6;

  final NameTable table = new NameTable();

  private final long epoch;
  private final int blocks;
  private final int batchBytes;
  private final int batchInts;
  private final Consumer<Batch> receiver;
  private final DoubleArrayList weights = new DoubleArrayList();
  private final DoubleArrayList scores = new DoubleArrayList();
  private NameList scored = new NameList();
  private Form form = Form.LINKS;
  private int[] rows = new int[0];
  private int filled;

  /** A batch ends with the row or the name that brings it to {@code batchBytes}, or sooner. */
  BatchBuffer(long epoch, int blocks, int batchBytes, Consumer<Batch> receiver) {
    this.epoch = epoch;
    this.blocks = blocks;
    this.batchBytes = batchBytes;
    this.receiver = receiver;
    int buffered = Math.max(64, Math.min(1 << 13, BUFFERED_INTS / ROW_INTS / blocks));
    // With its weight, a link has 8 bytes for each of its ints.
    this.batchInts = Math.min(buffered, batchBytes / Long.BYTES / ROW_INTS) * ROW_INTS;
  }

  void link(int target, int source, double weight) {
    makeRoom();
    if (weight != 1 || !weights.isEmpty()) {
      while (weights.size() < filled / 2) {
        weights.add(1);
      }
      weights.add(weight);
    }
    rows[filled++] = target;
    rows[filled++] = source;
  }

  void assignment(int node, int first, int second) {
    form = Form.ASSIGNMENTS;
    makeRoom();
    rows[filled++] = node;
    rows[filled++] = first;
    rows[filled++] = second;
  }

  void score(Span name, double score) {
    scored.add(name);
    scores.add(score);
    if (scores.size() == batchInts
        || bytes(scored) + (long) Double.BYTES * scores.size() >= batchBytes) {
      flushScores();
    }
  }

  void flush() {
    flushRows();
    flushScores();
    flushNames();
  }

  private void makeRoom() {
    if (filled == rows.length) {
      flushRows();
      rows = form == Form.ASSIGNMENTS && rows.length > 0 ? rows : new int[batchInts];
    }
  }

  private void flushRows() {
    if (filled > 0) {
      send(
          form,
          new NameList(),
          form == Form.ASSIGNMENTS
              ? PackedRows.pack(rows, filled)
              : filled == rows.length ? rows : Arrays.copyOf(rows, filled),
          weights.toDoubleArray());
      weights.clear();
      filled = 0;
    }
  }

  private void flushScores() {
    if (!scores.isEmpty()) {
      send(Form.SCORES, scored, Parcel.NO_INTS, scores.toDoubleArray());
      scored = new NameList();
      scores.clear();
    }
  }

  private void flushNames() {
    NameList all = table.names();
    for (int first = 0; first < all.size(); ) {
      NameList some = bytes(all) <= batchBytes ? all : batchOf(all, first);
      send(Form.NAMES, some, new int[] {first}, Parcel.NO_DOUBLES);
      first += some.size();
    }
  }

  private NameList batchOf(NameList all, int first) {
    NameList some = new NameList();
    Span name = new Span();
    for (int i = first; i < all.size() && bytes(some) < batchBytes; i++) {
      some.add(all.get(i, name));
    }
    return some;
  }

  private static long bytes(NameList names) {
    return names.byteCount() + (long) Integer.BYTES * names.size();
  }

  private void send(Form what, NameList names, int[] ints, double[] values) {
    receiver.accept(new Batch(new Content(what, epoch, blocks, names, ints, values)));
  }
}
