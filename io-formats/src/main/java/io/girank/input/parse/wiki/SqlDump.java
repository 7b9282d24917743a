package io.girank.input.parse.wiki;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.girank.engine.BadInputException;
import io.girank.engine.name.Span;
import io.girank.input.decode.ByteBuilder;
import io.girank.input.decode.Limits;
import io.girank.input.decode.ReadReport;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The rows of the one table in a MySQL dump. It works on bytes, since titles are stored as binary
 * and a statement can be a line of any length.
 */
public final class SqlDump {
  private static final Pattern COLUMN = Pattern.compile("\\s+`(\\w+)` .*");
  private static final int MAX_KEPT_LINE = 1 << 12;
  private static final String ESCAPES = "0ntrbZ";
  private static final String ESCAPED = "\0\n\t\r\b\032";

  private final InputStream in;
  private final ReadReport report;
  private final byte[] buffer = new byte[1 << 16];
  private final List<String> columns = new ArrayList<>();
  private final ByteBuilder values = new ByteBuilder();
  private final IntArrayList ends = new IntArrayList();
  private int at;
  private int filled;
  private long line = 1;
  private boolean inStatement;

  /** Reads up to the first row, and so learns the columns. */
  public SqlDump(InputStream in, ReadReport report) throws IOException {
    this.in = in;
    this.report = report;
    inStatement = findStatement();
  }

  /** The place of a column, or -1. */
  int find(String column) {
    return columns.indexOf(column);
  }

  int require(String column) {
    if (find(column) < 0) {
      throw fault("the table has no column " + column);
    }
    return find(column);
  }

  /** Moves to the next row, if there is one. */
  boolean next() throws IOException {
    if (!inStatement) {
      return false;
    }
    if (nextMark() != '(') {
      throw fault("expected a row in brackets");
    }
    values.clear();
    ends.clear();
    int mark;
    do {
      mark = value();
      ends.add(values.length());
    } while (mark == ',' && ends.size() <= columns.size());
    if (mark != ')' || ends.size() != columns.size()) {
      throw fault("a row does not have the table's " + columns.size() + " values");
    }
    mark = nextMark();
    if (mark != ',' && mark != ';') {
      throw fault("a statement does not end properly");
    }
    inStatement = mark == ',' || findStatement();
    return true;
  }

  /** A value of the row, without quotes and escapes. NULL is empty. */
  Span text(int column, Span into) {
    return into.set(values.bytes(), column == 0 ? 0 : ends.getInt(column - 1), ends.getInt(column));
  }

  /** A whole number of the row; 0 for NULL. */
  long number(int column) {
    byte[] bytes = values.bytes();
    int from = column == 0 ? 0 : ends.getInt(column - 1);
    int to = ends.getInt(column);
    boolean negative = from < to && bytes[from] == '-';
    long number = 0;
    for (int i = negative ? from + 1 : from; i < to; i++) {
      if (bytes[i] < '0' || bytes[i] > '9' || to - from > 18) {
        throw fault(columns.get(column) + " is not a whole number");
      }
      number = number * 10 + (bytes[i] - '0');
    }
    return negative ? -number : number;
  }

  long line() {
    return line;
  }

  BadInputException fault(String reason) {
    return report.fatal(
        line, reason + "; check that the dump is whole, and as MediaWiki writes it");
  }

  /** Reads one value, and returns the mark after it. */
  private int value() throws IOException {
    int start = values.length();
    int b = nextMark();
    for (; b != ',' && b != ')' && b != '\'' && b >= 0; b = read()) {
      add(b);
    }
    if (b != '\'') {
      if (values.length() > start && values.bytes()[start] == 'N') {
        values.truncate(start);
      } else if (values.length() > start + 1
          && (values.bytes()[start + 1] == 'x' || values.bytes()[start] == '_')) {
        decodeHex(start, textFrom(start).replaceFirst("^(_\\w+\\s+)?0x", ""));
      }
      return b;
    }
    boolean hex =
        values.length() > start
            && Character.toLowerCase(values.bytes()[values.length() - 1]) == 'x';
    // What stood before the quote, such as _binary, is no part of the value.
    values.truncate(start);
    for (b = read(); b >= 0; b = read()) {
      if (b == '\\') {
        b = read();
        b = ESCAPES.indexOf(b) < 0 ? b : ESCAPED.charAt(ESCAPES.indexOf(b));
      } else if (b == '\'') {
        b = read();
        if (b != '\'') {
          break;
        }
      }
      add(b);
    }
    if (hex) {
      decodeHex(start, textFrom(start));
    }
    return b;
  }

  private String textFrom(int start) {
    return new String(values.bytes(), start, values.length() - start, ISO_8859_1);
  }

  /**
   * Replaces a value that {@code --hex-blob} wrote as {@code 0x4142} or {@code X'4142'} by its
   * bytes.
   */
  private void decodeHex(int start, String digits) {
    values.truncate(start);
    try {
      values.add(Span.of(HexFormat.of().parseHex(digits.strip())));
    } catch (IllegalArgumentException e) {
      throw fault("a value is not hexadecimal");
    }
  }

  private void add(int b) {
    if (values.add(b).length() > Limits.LINE_BYTES) {
      throw fault("a row is longer than the limit of 16 MiB");
    }
  }

  /** Passes over lines, noting those that declare columns, until the values of an INSERT start. */
  private boolean findStatement() throws IOException {
    StringBuilder text = new StringBuilder();
    for (int b = read(); b >= 0; b = read()) {
      if (b == '\n') {
        Matcher column = COLUMN.matcher(text.toString().stripTrailing());
        if (column.matches()) {
          columns.add(column.group(1));
        }
        text.setLength(0);
      } else if (text.length() < MAX_KEPT_LINE
          && text.append((char) b).charAt(0) == 'I'
          && b == 'S'
          && text.toString().matches("INSERT .* VALUES")) {
        return true;
      }
    }
    return false;
  }

  private int nextMark() throws IOException {
    int b = read();
    while (b == ' ' || b == '\n' || b == '\r' || b == '\t') {
      b = read();
    }
    return b;
  }

  private int read() throws IOException {
    if (at == filled) {
      at = 0;
      filled = in.readNBytes(buffer, 0, buffer.length);
      if (filled == 0) {
        return -1;
      }
    }
    line += buffer[at] == '\n' ? 1 : 0;
    return buffer[at++] & 0xFF;
  }
}
