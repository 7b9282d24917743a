package io.girank.input.parse.table;

import com.google.common.primitives.Ints;
import io.girank.engine.name.Span;
import io.girank.input.decode.Limits;
import io.girank.input.decode.Lines;
import io.girank.input.decode.ReadReport;
import io.girank.input.decode.table.Rows;
import io.girank.input.decode.table.TableDialect;
import io.girank.input.parse.AssignmentSink;
import io.girank.input.parse.Parser;
import io.girank.input.recognise.RowMeaning;
import java.io.IOException;
import java.util.List;

/**
 * Reads a user's tags for a resource from each row, as written. The columns are user, tag and
 * resource, then any that stand in for an empty resource.
 */
public final class TagParser implements Parser {
  private final Rows rows;
  private final ReadReport report;
  private final AssignmentSink sink;
  private final int userColumn;
  private final int tagColumn;
  private final int[] resourceColumns;
  private final RowMeaning.ListForm list;
  private final boolean tagsToEnd;
  private final Span user;
  private final Span tag = new Span();
  private final Span resource = new Span();

  /**
   * @param cutsLists false if the user has said where to cut a field
   * @param soleUser the user of a table that has no column for one
   */
  public TagParser(
      Lines lines,
      TableDialect table,
      RowMeaning meaning,
      boolean cutsLists,
      String soleUser,
      ReadReport report,
      AssignmentSink sink) {
    this.rows = new Rows(lines, table, report);
    this.report = report;
    this.sink = sink;
    this.userColumn = table.columns().get(0);
    this.tagColumn = table.columns().get(1);
    this.resourceColumns = Ints.toArray(table.columns().subList(2, table.columns().size()));
    // Only the user can say that plain spaces separate tags.
    this.list =
        cutsLists && (meaning.list().bracketed() || !meaning.list().separator().equals(" "))
            ? meaning.list()
            : RowMeaning.ListForm.NONE;
    this.tagsToEnd = meaning.has(RowMeaning.Trait.TAGS_TO_END);
    this.user = Span.of(soleUser);
  }

  @Override
  public boolean advance() throws IOException {
    for (int seen = 0; seen < BATCH; seen++) {
      if (!rows.next()) {
        return false;
      }
      if ((userColumn != RowMeaning.NO_COLUMN && rows.name(userColumn, user).length() == 0)
          || !findResource()
          || rows.size() <= tagColumn) {
        rows.reject("expected a user, a tag and a resource");
      } else if (tagsToEnd) {
        for (int column = tagColumn; column < rows.size(); column++) {
          sink.assignment(user, rows.untrimmedName(column, tag), resource);
        }
      } else if (rows.tooWide()) {
        rows.rejectAsTooWide();
      } else if (list.isList()) {
        List<String> items = list.items(rows.text(tagColumn));
        for (String item : items.isEmpty() ? List.of("") : items) {
          sink.assignment(user, Limits.checkName(Span.of(item), report, rows.number()), resource);
        }
      } else {
        sink.assignment(user, rows.untrimmedName(tagColumn, tag), resource);
      }
    }
    return true;
  }

  private boolean findResource() {
    for (int column : resourceColumns) {
      if (rows.name(column, resource).length() > 0) {
        return true;
      }
    }
    return false;
  }
}
