package io.girank.input.decode.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.girank.input.Quoting;
import io.girank.input.Separator;
import io.girank.input.decode.ByteBuilder;
import io.girank.input.decode.Limits;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;

/**
 * Cuts a line in the dialects that {@link Fields} has no fast way for: backslash escapes, single
 * quotes and brackets. It copies each field's content, and a field never spans lines.
 */
final class UnusualFields {
  private static final String OPENING = "([{";
  private static final String CLOSING = ")]}";

  private final Separator separator;
  private final Quoting quoting;
  private final ByteBuilder content = new ByteBuilder();
  private final IntArrayList ends = new IntArrayList();

  UnusualFields(Separator separator, Quoting quoting) {
    this.separator = separator;
    this.quoting = quoting;
  }

  /** The fields' content, end to end. */
  byte[] content() {
    return content.bytes();
  }

  IntList ends() {
    return ends;
  }

  /** Returns false if a quote does not close properly. */
  boolean cut(byte[] line, int from, int lineEnd) {
    content.clear();
    ends.clear();
    int at = from;
    int to = lineEnd;
    if (quoting == Quoting.BRACKETS && OPENING.indexOf(line[at]) >= 0) {
      int close = afterBrackets(line, at, to);
      if (close > 0 && new String(line, close, to - close, UTF_8).matches("[\\s,;]*")) {
        at++;
        to = close - 1;
      }
    }
    while (ends.size() < Limits.FIELDS) {
      at = skipSpaces(line, at, to);
      at = at < to && opensQuote(line[at]) ? quoted(line, at, to) : plain(line, at, to);
      if (at < 0) {
        return false;
      }
      ends.add(content.length());
      at = separator == Separator.SPACES ? skipSpaces(line, at, to) : at;
      if (at == to) {
        return true;
      }
      at += separator == Separator.SPACES ? 0 : 1;
    }
    return false;
  }

  private boolean opensQuote(byte b) {
    return (b == '"' && quoting != Quoting.NONE)
        || (b == '\'' && (quoting == Quoting.SINGLE || quoting == Quoting.BRACKETS));
  }

  private int quoted(byte[] line, int open, int to) {
    byte quote = line[open];
    for (int at = open + 1; at < to; at++) {
      boolean last = at + 1 == to;
      if (!last
          && ((line[at] == '\\' && (line[at + 1] == quote || line[at + 1] == '\\'))
              || (line[at] == quote && line[at + 1] == quote))) {
        at++;
      } else if (line[at] == quote) {
        int stop = separator == Separator.SPACES ? at + 1 : skipSpaces(line, at + 1, to);
        return stop == to || separates(line[stop]) ? stop : -1;
      }
      content.add(line[at]);
    }
    return -1;
  }

  private int plain(byte[] line, int from, int to) {
    int at = from;
    while (at < to && !separates(line[at])) {
      int close =
          quoting == Quoting.BRACKETS && OPENING.indexOf(line[at]) >= 0
              ? afterBrackets(line, at, to)
              : at + 1;
      if (close < 0) {
        return -1;
      }
      at = close;
    }
    content.add(line, from, at);
    return at;
  }

  private static int afterBrackets(byte[] line, int open, int to) {
    int depth = 0;
    for (int at = open; at < to; at++) {
      depth += OPENING.indexOf(line[at]) >= 0 ? 1 : CLOSING.indexOf(line[at]) >= 0 ? -1 : 0;
      if (depth == 0) {
        return at + 1;
      }
    }
    return -1;
  }

  private boolean separates(byte b) {
    return b == separator.character() || (separator == Separator.SPACES && b == '\t');
  }

  private int skipSpaces(byte[] line, int from, int to) {
    int at = from;
    while (at < to && (line[at] == ' ' || (separator == Separator.SPACES && line[at] == '\t'))) {
      at++;
    }
    return at;
  }
}
