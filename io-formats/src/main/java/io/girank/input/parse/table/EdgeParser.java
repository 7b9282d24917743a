package io.girank.input.parse.table;

import io.girank.engine.name.Span;
import io.girank.input.decode.Lines;
import io.girank.input.decode.ReadReport;
import io.girank.input.decode.table.Rows;
import io.girank.input.decode.table.TableDialect;
import io.girank.input.parse.LinkSink;
import io.girank.input.parse.Parser;
import java.io.IOException;

/** Reads a link per row. The table's columns are source, target and, if it counts, weight. */
public final class EdgeParser implements Parser {
  private final Rows rows;
  private final ReadReport report;
  private final LinkSink sink;
  private final int sourceColumn;
  private final int targetColumn;
  private final int weightColumn;
  private final boolean headed;
  private final Span source = new Span();
  private final Span target = new Span();
  private int wide;

  public EdgeParser(Lines lines, TableDialect table, ReadReport report, LinkSink sink) {
    this.rows = new Rows(lines, table, report);
    this.report = report;
    this.sink = sink;
    this.sourceColumn = table.columns().get(0);
    this.targetColumn = table.columns().get(1);
    this.weightColumn = table.columns().size() > 2 ? table.columns().get(2) : Weights.NONE;
    this.headed = !table.header().isEmpty();
  }

  @Override
  public boolean advance() throws IOException {
    int seen = 0;
    for (; seen < BATCH && rows.next(); seen++) {
      readRow();
    }
    if (wide > 0) {
      report.count("lines_with_extra_columns", wide);
      report.notice(
          "has lines with more columns than most, whose rest is not used; put quotes around names"
              + " that hold the separator, or use --format adjacency for lists of targets");
      wide = 0;
    }
    return seen == BATCH;
  }

  private void readRow() {
    if (rows.name(sourceColumn, source).length() == 0
        || rows.name(targetColumn, target).length() == 0) {
      rows.reject("expected a source and a target");
      return;
    }
    if (rows.tooWide()) {
      if (headed) {
        rows.rejectAsTooWide();
        return;
      }
      wide++;
    }
    sink.link(source, target, Weights.read(rows, weightColumn, report));
  }
}
