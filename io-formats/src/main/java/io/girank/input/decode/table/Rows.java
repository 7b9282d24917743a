package io.girank.input.decode.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.primitives.Ints;
import io.girank.engine.BadInputException;
import io.girank.engine.job.InputCounts;
import io.girank.engine.name.Span;
import io.girank.input.Quoting;
import io.girank.input.Separator;
import io.girank.input.decode.ByteBuilder;
import io.girank.input.decode.Limits;
import io.girank.input.decode.Lines;
import io.girank.input.decode.ReadReport;
import io.girank.input.decode.Swar;
import io.girank.input.unpack.SqlRows;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The data rows of a table. Passes over the preamble, comments, empty rows and repeats of the
 * header, joins the lines of a quoted field, and reports rows that cannot be cut into fields.
 */
public final class Rows {
  private final Lines lines;
  private final TableDialect table;
  private final ReadReport report;
  private final Fields fields;
  private @Nullable Fields spaceFields;
  private final Span[] header;
  private final int[] used;
  // How many of the used columns may not be NULL.
  private int required;
  private final Span cell = new Span();
  private final ByteBuilder joined = new ByteBuilder();

  // Lines read in search of a closing quote that never came. They get a second reading.
  private final Deque<Held> held = new ArrayDeque<>();

  private byte[] bytes = new byte[0];
  private int start;
  private long number;
  private long dataLines;
  private long comments;

  private record Held(Span line, long number, boolean valid) {}

  public Rows(Lines lines, TableDialect table, ReadReport report) {
    this.lines = lines;
    this.table = table;
    this.report = report;
    this.fields = new Fields(table.separator(), table.quoting(), table.width());
    this.header = table.header().stream().map(Span::of).toArray(Span[]::new);
    this.required = table.columns().size();
    this.used =
        required == 0 ? IntStream.range(0, header.length).toArray() : Ints.toArray(table.columns());
  }

  /** Lets the columns after the name be NULL, which then reads as an empty field. */
  public Rows withOptionalValues() {
    required = Math.min(required, 1);
    return this;
  }

  /** Has a row with no tab cut at its spaces, if that gives it the table's width. */
  public void allowSpacesForTabs() {
    spaceFields = new Fields(Separator.SPACES, table.quoting(), table.width());
  }

  /**
   * The rows of a file that is read whole. There a quoted field may span lines between tabs too, as
   * spreadsheets write it, if it holds no tab and so cannot swallow a row.
   */
  public static Rows ofWholeFile(Lines lines, TableDialect table, ReadReport report) {
    Rows rows = new Rows(lines, table, report);
    if (table.separator() == Separator.TAB) {
      rows.fields.spanTabbedLines(true);
    }
    return rows;
  }

  /** Whether a quoted field in these lines stays open at the end of its line. */
  public static boolean quoteSpansLines(Lines lines, Separator separator) throws IOException {
    Fields fields = new Fields(separator, Quoting.DOUBLE, 0);
    while (lines.next()) {
      int start = Swar.skipBlanks(lines.bytes(), lines.start());
      if (fields.cut(lines.bytes(), start, 0) == Fields.Outcome.OPEN_QUOTE) {
        return true;
      }
    }
    return false;
  }

  /** Moves to the next row. At the end it gives the report its counts. */
  public boolean next() throws IOException {
    while (!held.isEmpty() || lines.next()) {
      Held line = held.poll();
      if (line == null && lines.number() <= table.preambleLines()) {
        if (header.length == 0) {
          noticeRowAsComment(lines.bytes(), lines.start());
        }
      } else if (line != null
          ? take(line.line().bytes(), 0, line.number(), line.valid(), false)
          : take(lines.bytes(), lines.start(), lines.number(), lines.valid(), true)) {
        return true;
      }
    }
    report.count(InputCounts.LINES, dataLines);
    report.count("comment_lines_among_data", comments);
    dataLines = 0;
    comments = 0;
    return false;
  }

  /** The number of fields. */
  public int size() {
    return fields.count();
  }

  /** The number of the row's first line. */
  public long number() {
    return number;
  }

  /** A field without the blanks around it; empty if the row has no such column. */
  public Span field(int column, Span into) {
    return fields.get(column, into, true);
  }

  /** A field that is a name, and so has a limit. */
  public Span name(int column, Span into) {
    return Limits.checkName(fields.get(column, into, true), report, number);
  }

  /** A name with the blanks around it. */
  public Span untrimmedName(int column, Span into) {
    return Limits.checkName(fields.get(column, into, false), report, number);
  }

  public String text(int column) {
    return field(column, cell).toString();
  }

  /** The value of a field, or NaN if it is no number. */
  public double value(int column) {
    return table.decimalMark().parse(field(column, cell));
  }

  /** Whether there is text beyond the table's last column. */
  public boolean tooWide() {
    return filledFrom(table.width());
  }

  /** Rejects a row that is too wide, which is what an unquoted separator in a name leads to. */
  public void rejectAsTooWide() {
    reject(
        "more than " + table.width() + " columns; put quotes around text that holds a separator");
  }

  /** The row's first line, as it is written. */
  public String line() {
    return new String(bytes, start, Swar.lineEnd(bytes, start) - start, UTF_8);
  }

  /** The exception for a fault in this row that ends the run. */
  public BadInputException fatal(String reason) {
    return report.fatal(number, reason);
  }

  /** Reports this row as broken. */
  public void reject(String reason) {
    report.broken(number, reason, table.quoting() == Quoting.SQL ? sqlRow() : line());
  }

  private String sqlRow() {
    StringJoiner row = new StringJoiner("\t");
    for (int column = 0; column < size(); column++) {
      String text = fields.is(column, SqlRows.BINARY) ? "(bytes)" : text(column);
      row.add(fields.is(column, SqlRows.NULL) ? "NULL" : text);
    }
    return row.toString();
  }

  private boolean take(byte[] line, int from, long lineNumber, boolean valid, boolean fresh)
      throws IOException {
    bytes = line;
    number = lineNumber;
    start = table.separator() == Separator.TAB ? from : Swar.skipBlanks(line, from);
    if (line[start] == '#' || (line[start] == '%' && table.percentComments())) {
      comments++;
      noticeRowAsComment(line, start);
      return false;
    }
    if (!valid) {
      return broken(Lines.INVALID);
    }
    Fields.Outcome outcome = fields.cut(line, start, 0);
    if (outcome == Fields.Outcome.WHOLE && fresh) {
      lines.endsAt(fields.end());
    } else if (outcome == Fields.Outcome.OPEN_QUOTE) {
      outcome = held.isEmpty() ? join() : outcome;
      if (outcome != Fields.Outcome.WHOLE && table.separator() == Separator.TAB) {
        fields.spanTabbedLines(false);
        outcome = fields.cut(bytes, start, 0);
        fields.spanTabbedLines(true);
      }
    }
    if (outcome != Fields.Outcome.WHOLE) {
      return broken(outcome);
    }
    if (spaceFields != null && fields.count() == 1) {
      cutAtSpaces(spaceFields);
    }
    if (table.quoting() == Quoting.SQL) {
      // No row is an empty line, but each later piece of a file starts with one.
      return !Swar.endsLine(line[start]) && takeSqlRow();
    }
    if (!filledFrom(0) || repeatsHeader()) {
      return false;
    }
    dataLines++;
    return true;
  }

  private void cutAtSpaces(Fields spaced) {
    if (spaced.cut(bytes, start, 0) == Fields.Outcome.WHOLE && spaced.count() == table.width()) {
      joined.clear();
      for (int column = 0; column < spaced.count(); column++) {
        joined.add(spaced.get(column, cell, true)).add(column + 1 < spaced.count() ? '\t' : '\n');
      }
      fields.cut(joined.bytes(), 0, 0);
      report.count("rows_with_spaces_for_tabs", 1);
    }
  }

  /** A query's rows are all data. One is broken if a column that is used has no text. */
  private boolean takeSqlRow() {
    for (int i = 0; i < used.length; i++) {
      if (i < required && fields.is(used[i], SqlRows.NULL)) {
        return broken("'" + table.header().get(used[i]) + "' is NULL");
      }
      if (fields.is(used[i], SqlRows.BINARY)) {
        return broken("'" + table.header().get(used[i]) + "' is not text in UTF-8");
      }
    }
    dataLines++;
    return true;
  }

  /** A hashtag in the first column makes a comment of its row. */
  private void noticeRowAsComment(byte[] line, int from) {
    if (line[from] == '#'
        && (line[from + 1] < 0 || Character.isLetterOrDigit(line[from + 1]))
        && table.width() > 1
        && fields.cut(line, from, 0) == Fields.Outcome.WHOLE
        && fields.count() == table.width()) {
      report.notice(
          "has lines that start with # and look like rows, but are skipped as comments; put a name that starts with # in quotes");
    }
  }

  private boolean broken(Fields.Outcome outcome) {
    if (outcome == Fields.Outcome.TOO_MANY) {
      throw report.fatal(
          number, "the line has more than the limit of 2,000,000 fields; break it into several");
    }
    return broken(
        outcome == Fields.Outcome.NUL ? "a zero byte" : "a quoted field is not closed properly");
  }

  private boolean broken(String reason) {
    dataLines++;
    reject(reason);
    return false;
  }

  /**
   * Adds lines until the open quote closes. If it does not, only the first line is broken. Held
   * lines but the last start no search of their own, which keeps the work linear.
   */
  private Fields.Outcome join() throws IOException {
    // The line may lie in a buffer that reading on overwrites.
    joined.clear().add(bytes, start, Swar.lineEnd(bytes, start)).add('\n');
    ByteBuilder continued = new ByteBuilder();
    Fields.Outcome outcome = Fields.Outcome.OPEN_QUOTE;
    while (outcome == Fields.Outcome.OPEN_QUOTE
        && joined.length() < Limits.LINE_BYTES
        && held.size() < Limits.QUOTED_LINES
        && lines.next()) {
      int length = lines.end() - lines.start();
      byte[] line =
          Arrays.copyOfRange(lines.bytes(), lines.start(), lines.end() + Swar.PADDING + 1);
      held.add(new Held(Span.of(line), lines.number(), lines.valid()));
      joined.add(line, 0, length).add('\n');
      continued.clear().add('"').add(line, 0, length + 1);
      outcome =
          lines.valid() ? fields.cut(continued.bytes(), 0, length + 1) : Fields.Outcome.BAD_QUOTE;
    }
    bytes = joined.bytes();
    start = 0;
    if (outcome == Fields.Outcome.WHOLE) {
      outcome = fields.cut(bytes, 0, joined.length() - 1);
    }
    if (outcome == Fields.Outcome.WHOLE) {
      held.clear();
    }
    return outcome;
  }

  private boolean filledFrom(int first) {
    for (int column = first; column < fields.count(); column++) {
      if (field(column, cell).length() > 0) {
        return true;
      }
    }
    return false;
  }

  /** Files that were joined end to end keep their headers. */
  private boolean repeatsHeader() {
    for (int column = 0; column < header.length; column++) {
      if (field(column, cell).length() != header[column].length() || !cell.sameAs(header[column])) {
        return false;
      }
    }
    if (header.length > 0) {
      report.count("repeated_headers", 1);
    }
    return header.length > 0;
  }
}
