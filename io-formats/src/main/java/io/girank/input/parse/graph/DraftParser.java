package io.girank.input.parse.graph;

import io.girank.input.decode.ReadReport;
import io.girank.input.parse.Parser;
import java.io.IOException;

/** Reads a format with labelled nodes: all of the file into a {@link Draft}, then out of that. */
abstract class DraftParser implements Parser {
  final ReadReport report;
  final Draft draft;
  private boolean complete;

  DraftParser(ReadReport report, LinkOutput output, Naming naming) {
    this.report = report;
    this.draft = new Draft(report, output, naming);
  }

  /** Reads a little more. Returns false at the end of the file. */
  abstract boolean step() throws IOException;

  @Override
  public final boolean advance() throws IOException {
    for (int seen = 0; seen < BATCH && !complete; seen++) {
      if (!step()) {
        draft.complete();
        complete = true;
      }
    }
    return !complete || draft.handOver();
  }

  @Override
  public final void close() {
    draft.close();
  }
}
