package io.girank.input.parse.graph;

import io.girank.input.decode.ReadReport;
import io.girank.input.parse.Parser;
import java.io.IOException;

/**
 * Reads a format with labelled nodes: all of the file into a {@link PendingGraph}, then out of
 * that.
 */
abstract class PendingGraphParser implements Parser {
  final ReadReport report;
  final PendingGraph pending;
  private boolean complete;

  PendingGraphParser(ReadReport report, LinkOutput output, NodeNameChoice naming) {
    this.report = report;
    this.pending = new PendingGraph(report, output, naming);
  }

  /** Reads a little more. Returns false at the end of the file. */
  abstract boolean step() throws IOException;

  @Override
  public final boolean advance() throws IOException {
    for (int seen = 0; seen < BATCH && !complete; seen++) {
      if (!step()) {
        pending.complete();
        complete = true;
      }
    }
    return !complete || pending.handOver();
  }

  @Override
  public final void close() {
    pending.close();
  }
}
