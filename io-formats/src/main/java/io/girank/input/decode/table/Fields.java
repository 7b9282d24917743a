package io.girank.input.decode.table;

import io.girank.engine.name.Span;
import io.girank.input.Quoting;
import io.girank.input.Separator;
import io.girank.input.decode.ByteBuilder;
import io.girank.input.decode.Limits;
import io.girank.input.decode.Swar;
import io.girank.input.unpack.SqlRows;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Cuts a line into fields without copying. Quoting is that of RFC 4180, but a field whose quote
 * does not close properly is taken as it stands wherever that leaves no doubt.
 */
final class Fields {
  /** How the cutting went. */
  enum Outcome {
    WHOLE,
    OPEN_QUOTE,
    BAD_QUOTE,
    NUL,
    TOO_MANY
  }

  private static final int UNQUOTED = -1;
  private static final int OPEN = -2;
  private static final int BAD = -3;

  private final Separator separator;
  private final Quoting quoting;
  private final UnusualFields unusual;
  private final byte mark;
  private final long marks;
  private final boolean spaces;
  private final boolean sql;
  private final int width;
  private final ByteBuilder unquoted = new ByteBuilder();

  private byte[] line = new byte[0];
  // Start and end of each field. A quoted field's start is stored as its complement.
  private int[] bounds = new int[32];
  private int count;
  private int end;
  private boolean nul;
  private boolean sawEscape;
  private boolean spansLines;

  Fields(Separator separator, Quoting quoting, int width) {
    this.sql = quoting == Quoting.SQL;
    this.quoting = separator == Separator.COLONS || sql ? Quoting.NONE : quoting;
    this.unusual = new UnusualFields(separator, quoting);
    this.separator = separator;
    this.mark = (byte) separator.character();
    this.marks = Swar.repeat(mark);
    this.spaces = separator == Separator.SPACES;
    this.width = width;
    this.spansLines = separator.quotesSpanLines();
  }

  /** Whether a quoted field with no tab in it may stay open at the end of a tab-separated line. */
  void spanTabbedLines(boolean span) {
    spansLines = span;
  }

  /** Cuts the line at {@code from}. Line breaks before {@code joinedUntil} may lie in quotes. */
  Outcome cut(byte[] bytes, int from, int joinedUntil) {
    if (quoting == Quoting.SINGLE || quoting == Quoting.BRACKETS) {
      return cutUnusual(bytes, from) ? Outcome.WHOLE : Outcome.BAD_QUOTE;
    }
    sawEscape = false;
    Outcome outcome = cutUsual(bytes, from, joinedUntil);
    // Whether a file escapes quotes by backslashes may first show deep in it, so each line decides.
    if (sawEscape
        && joinedUntil == 0
        && (outcome != Outcome.WHOLE || count != width || keptQuote())
        && cutUnusual(bytes, from)) {
      return Outcome.WHOLE;
    }
    return outcome;
  }

  /** Whether a field starts with a quote that did not close properly. */
  private boolean keptQuote() {
    return IntStream.range(0, count)
        .anyMatch(field -> bounds[2 * field] >= 0 && line[bounds[2 * field]] == '"');
  }

  /** Leaves the fields as they were if it fails. */
  private boolean cutUnusual(byte[] bytes, int from) {
    int lineEnd = Swar.lineEnd(bytes, from);
    if (!unusual.cut(bytes, from, lineEnd)
        || IntStream.range(from, lineEnd).anyMatch(at -> bytes[at] == 0)) {
      return false;
    }
    line = unusual.content();
    count = 0;
    end = lineEnd;
    unusual.ends().forEach((int to) -> add(count == 0 ? 0 : bounds[2 * count - 1], to));
    return true;
  }

  private Outcome cutUsual(byte[] bytes, int from, int joinedUntil) {
    line = bytes;
    count = 0;
    nul = false;
    unquoted.clear();
    int at = from;
    while (count < Limits.FIELDS) {
      int stop = quoting == Quoting.NONE ? UNQUOTED : quoted(at, joinedUntil);
      if (stop == UNQUOTED) {
        stop = separator == Separator.COLONS ? colonsStop(at) : stop(at);
        add(at, stop);
      } else if (stop < 0) {
        return stop == OPEN ? Outcome.OPEN_QUOTE : Outcome.BAD_QUOTE;
      }
      if (spaces) {
        stop = Swar.skipBlanks(bytes, stop);
      }
      if (Swar.endsLine(bytes[stop])) {
        end = stop;
        return nul ? Outcome.NUL : Outcome.WHOLE;
      }
      at = spaces ? stop : separator == Separator.COLONS ? stop + 2 : stop + 1;
    }
    return Outcome.TOO_MANY;
  }

  int count() {
    return count;
  }

  /** The index of the line break, after a whole row. */
  int end() {
    return end;
  }

  /** Points a span at a field's content; a column past the last is empty. */
  Span get(int column, Span into, boolean trim) {
    if (column >= count) {
      return into.set(line, 0, 0);
    }
    int from = bounds[2 * column];
    int to = bounds[2 * column + 1];
    if (from < 0) {
      return unquote(~from, to, into);
    }
    if (sql) {
      return line[from] == SqlRows.ESCAPE ? unescape(from + 2, to, into) : into.set(line, from, to);
    }
    // Bytes of non-ASCII characters are negative, so a no-break space gets here too.
    if (trim && from < to && (line[from] <= ' ' || line[to - 1] <= ' ')) {
      return trim(from, to, into);
    }
    return into.set(line, from, to);
  }

  /** Whether a field of {@link SqlRows} is of this kind, such as NULL. */
  boolean is(int column, byte kind) {
    return column < count
        && line[bounds[2 * column]] == SqlRows.ESCAPE
        && line[bounds[2 * column] + 1] == kind;
  }

  private Span unescape(int from, int to, Span into) {
    int first = unquoted.length();
    for (int at = from; at < to; at++) {
      if (line[at] == SqlRows.ESCAPE && at + 2 < to) {
        unquoted.add(16 * Character.digit(line[at + 1], 16) + Character.digit(line[at + 2], 16));
        at += 2;
      } else {
        unquoted.add(line[at]);
      }
    }
    return into.set(unquoted.bytes(), first, unquoted.length());
  }

  private Span trim(int start, int stop, Span into) {
    int from = start;
    int to = stop;
    while (from < to && (blank(line[from]) || noBreakSpace(from))) {
      from += blank(line[from]) ? 1 : 2;
    }
    while (from < to && (blank(line[to - 1]) || (to - from > 1 && noBreakSpace(to - 2)))) {
      to -= blank(line[to - 1]) ? 1 : 2;
    }
    return into.set(line, from, to);
  }

  private static boolean blank(byte b) {
    return b == ' ' || b == '\t';
  }

  private boolean noBreakSpace(int at) {
    return line[at] == (byte) 0xC2 && line[at + 1] == (byte) 0xA0;
  }

  private Span unquote(int from, int to, Span into) {
    int first = unquoted.length();
    int copied = from;
    for (int at = from; at < to; at += line[at] == '"' ? 2 : 1) {
      if (line[at] == '"') {
        unquoted.add(line, copied, at + 1);
        copied = at + 2;
      }
    }
    return copied == from
        ? into.set(line, from, to)
        : into.set(unquoted.add(line, copied, to).bytes(), first, unquoted.length());
  }

  /** The next separator or line break. */
  private int stop(int from) {
    int at = from;
    while (true) {
      long word = Swar.at(line, at);
      long mask = Swar.below(word, Swar.repeat(' ')) | Swar.equal(word, marks);
      if (mask == 0) {
        at += Long.BYTES;
        continue;
      }
      at += Swar.first(mask);
      if (endsField(line[at])) {
        return at;
      }
      nul |= line[at++] == 0;
    }
  }

  private boolean endsField(byte b) {
    return b == mark || Swar.endsLine(b) || (spaces && b == '\t');
  }

  /**
   * In MovieLens the free text is the last field but one, and may itself hold colons or end in one.
   * So that field runs to the line's last separator.
   */
  private int colonsStop(int from) {
    boolean freeText = width >= 4 && count == width - 2;
    int last = -1;
    int at = stop(from);
    for (; line[at] == ':'; at = stop(at + 1)) {
      if (line[at + 1] == ':') {
        last = at;
        if (!freeText) {
          break;
        }
      }
    }
    return last < 0 ? at : last;
  }

  /** Adds the field at {@code from} if it is quoted, and returns where it stops. */
  private int quoted(int from, int joinedUntil) {
    int open = skipSpaces(from);
    if (line[open] != '"') {
      return UNQUOTED;
    }
    boolean separated = false;
    boolean needed = "#% \"".indexOf(line[open + 1]) >= 0;
    int at = open + 1;
    for (; line[at] != '"' || line[at + 1] == '"'; at += line[at] == '"' ? 2 : 1) {
      if (Swar.endsLine(line[at]) && at >= joinedUntil) {
        return spansLines && !(separated && mark == '\t') ? OPEN : joinedUntil > 0 ? BAD : UNQUOTED;
      }
      separated |= line[at] == mark;
      needed |= line[at] == '"' || line[at] == ',' || line[at] == ';';
      sawEscape |= line[at] == '\\' && line[at + 1] == '"';
      nul |= line[at] == 0;
    }
    if (quoting == Quoting.MINIMAL
        && !needed
        && !separated
        && joinedUntil == 0
        && line[at - 1] != ' ') {
      return UNQUOTED;
    }
    int stop = spaces ? at + 1 : skipSpaces(at + 1);
    if (endsField(line[stop]) && !(joinedUntil > 0 && separated && mark == '\t')) {
      add(~(open + 1), at);
      return stop;
    }
    return joinedUntil > 0 || (separated && separator.quotesSpanLines()) ? BAD : UNQUOTED;
  }

  private int skipSpaces(int from) {
    int at = from;
    while (line[at] == ' ') {
      at++;
    }
    return at;
  }

  private void add(int from, int to) {
    if (2 * count == bounds.length) {
      bounds = Arrays.copyOf(bounds, 2 * bounds.length);
    }
    bounds[2 * count] = from;
    bounds[2 * count + 1] = to;
    count++;
  }
}
