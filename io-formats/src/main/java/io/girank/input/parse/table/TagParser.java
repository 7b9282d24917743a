package io.girank.input.parse.table;

import io.girank.engine.name.Span;
import io.girank.input.decode.Lines;
import io.girank.input.decode.ReadReport;
import io.girank.input.decode.table.Rows;
import io.girank.input.decode.table.TableDialect;
import io.girank.input.parse.AssignmentSink;
import io.girank.input.parse.Parser;
import java.io.IOException;

/** Reads an assignment per row, its tag as written. The columns are user, tag and resource. */
public final class TagParser implements Parser {
  private final Rows rows;
  private final AssignmentSink sink;
  private final int userColumn;
  private final int tagColumn;
  private final int resourceColumn;
  private final Span user = new Span();
  private final Span tag = new Span();
  private final Span resource = new Span();

  public TagParser(Lines lines, TableDialect table, ReadReport report, AssignmentSink sink) {
    this.rows = new Rows(lines, table, report);
    this.sink = sink;
    this.userColumn = table.columns().get(0);
    this.tagColumn = table.columns().get(1);
    this.resourceColumn = table.columns().get(2);
  }

  @Override
  public boolean advance() throws IOException {
    for (int seen = 0; seen < BATCH; seen++) {
      if (!rows.next()) {
        return false;
      }
      if (rows.name(userColumn, user).length() == 0
          || rows.name(resourceColumn, resource).length() == 0
          || rows.size() <= tagColumn) {
        rows.reject("expected a user, a tag and a resource");
      } else if (rows.tooWide()) {
        rows.rejectAsTooWide();
      } else {
        sink.assignment(user, rows.untrimmedName(tagColumn, tag), resource);
      }
    }
    return true;
  }
}
