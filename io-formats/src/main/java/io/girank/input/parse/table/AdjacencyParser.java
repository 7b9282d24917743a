package io.girank.input.parse.table;

import io.girank.engine.name.Span;
import io.girank.input.decode.Lines;
import io.girank.input.decode.ReadReport;
import io.girank.input.decode.table.Rows;
import io.girank.input.decode.table.TableDialect;
import io.girank.input.parse.LinkSink;
import io.girank.input.parse.Parser;
import io.girank.input.recognise.FileSchema;
import io.girank.input.recognise.RowMeaning;
import java.io.IOException;

/** Reads a node per row, followed by its targets. */
public final class AdjacencyParser implements Parser {
  private final Rows rows;
  private final LinkOutlet out;
  private final RowMeaning meaning;
  private final Span source = new Span();
  private final Span target = new Span();

  public AdjacencyParser(
      Lines lines,
      FileSchema schema,
      TableDialect table,
      boolean reversedLater,
      ReadReport report,
      LinkSink sink) {
    this.rows = new Rows(lines, table, report);
    this.out = new LinkOutlet(schema, table, reversedLater, sink);
    this.meaning = schema.meaning();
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
      if (meaning.has(RowMeaning.Trait.SOURCE_HAS_SUFFIX)
          && source.length() > 1
          && source.bytes()[source.end() - 1] == ':') {
        source.set(source.bytes(), source.start(), source.end() - 1);
      }
      out.node(source);
      for (int column = 1; column < rows.size(); column++) {
        if (rows.name(column, target).length() > 0) {
          out.link(source, null, target, 1, meaning.bothWays());
        }
      }
    }
    return true;
  }
}
