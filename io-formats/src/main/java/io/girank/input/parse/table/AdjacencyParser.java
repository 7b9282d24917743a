package io.girank.input.parse.table;

import io.girank.engine.name.Span;
import io.girank.input.decode.Lines;
import io.girank.input.decode.ReadReport;
import io.girank.input.decode.table.Rows;
import io.girank.input.decode.table.TableDialect;
import io.girank.input.parse.LinkSink;
import io.girank.input.parse.Parser;
import java.io.IOException;

/** Reads a node per row, followed by its targets. */
public final class AdjacencyParser implements Parser {
  private final Rows rows;
  private final LinkSink sink;
  private final Span source = new Span();
  private final Span target = new Span();

  public AdjacencyParser(Lines lines, TableDialect table, ReadReport report, LinkSink sink) {
    this.rows = new Rows(lines, table, report);
    this.sink = sink;
  }

  @Override
  public boolean advance() throws IOException {
    for (int seen = 0; seen < BATCH; seen += rows.size()) {
      if (!rows.next()) {
        return false;
      }
      if (rows.name(0, source).length() == 0) {
        rows.reject("expected a node in the first column");
        continue;
      }
      sink.node(source);
      for (int column = 1; column < rows.size(); column++) {
        if (rows.name(column, target).length() > 0) {
          sink.link(source, target, 1);
        }
      }
    }
    return true;
  }
}
