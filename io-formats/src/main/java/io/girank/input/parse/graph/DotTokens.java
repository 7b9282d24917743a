package io.girank.input.parse.graph;

import io.girank.engine.BadInputException;
import io.girank.input.decode.Excerpt;
import io.girank.input.decode.LineReader;
import io.girank.input.decode.Lines;
import io.girank.input.decode.ReadReport;
import io.girank.input.decode.table.DecimalMark;
import java.io.IOException;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The tokens of Graphviz's DOT language. */
final class DotTokens {
  enum Kind {
    ID,
    KEYWORD,
    MARK,
    END
  }

  private static final Set<String> KEYWORDS =
      Set.of("strict", "graph", "digraph", "subgraph", "node", "edge");
  private static final Pattern BARE_ID = Pattern.compile("[^-.\\d][^-.]*|-?(\\d+\\.?\\d*|\\.\\d+)");

  private final Lines lines;
  private final ReadReport report;
  private final LineReader reader;
  private int next = ' ';
  private Kind kind = Kind.END;
  private String text = "";
  private long line;

  DotTokens(Lines lines, ReadReport report) {
    this.lines = lines;
    this.report = report;
    this.reader = new LineReader(lines, report);
  }

  Kind kind() {
    return kind;
  }

  long line() {
    return line;
  }

  /** Whether the current token is this mark or keyword. */
  boolean is(String word) {
    return kind != Kind.ID && text.equals(word);
  }

  /** Passes over this mark or keyword, if it comes next. */
  boolean skip(String word) throws IOException {
    boolean found = is(word);
    if (found) {
      advance();
    }
    return found;
  }

  void expect(String mark) throws IOException {
    if (!skip(mark)) {
      throw malformed("'" + mark + "'");
    }
  }

  /** Takes a name or a value. */
  String id() throws IOException {
    if (kind != Kind.ID) {
      throw malformed("a name");
    }
    String id = text;
    advance();
    return id;
  }

  BadInputException malformed(String expected) {
    return report.fatal(
        line,
        kind == Kind.END
            ? "the file ends inside the graph; check that it is whole"
            : "not valid DOT (expected %s at '%s'); mend it, or export the graph again"
                .formatted(expected, Excerpt.of(text)));
  }

  void advance() throws IOException {
    reader.progressed();
    skipBlanks();
    line = lines.number();
    kind = Kind.ID;
    if (next < 0) {
      kind = Kind.END;
      text = "";
    } else if (next == '"') {
      text = quoted();
    } else if (next == '<') {
      text = html();
    } else if (isEdgeMark()) {
      kind = Kind.MARK;
      text = "" + take() + take();
    } else if (next == '-' || continuesWord()) {
      word();
    } else {
      kind = Kind.MARK;
      text = String.valueOf(take());
    }
  }

  private boolean isEdgeMark() {
    return next == '-' && (reader.peek(1).equals(">") || reader.peek(1).equals("-"));
  }

  private boolean continuesWord() {
    return next >= 0x80 || next == '_' || next == '.' || Character.isLetterOrDigit(next);
  }

  private void word() throws IOException {
    StringBuilder word = new StringBuilder();
    do {
      word.append(take());
    } while (continuesWord() || (next == '-' && !isEdgeMark()));
    text = word.toString();
    if (KEYWORDS.contains(text.toLowerCase(Locale.ROOT))) {
      kind = Kind.KEYWORD;
      text = text.toLowerCase(Locale.ROOT);
    } else if (!BARE_ID.matcher(text).matches() && Double.isNaN(DecimalMark.POINT.parse(text))) {
      // Graphviz would cut 2nd or a-1 into two nodes, which nobody means.
      throw report.fatal(
          line, "the name '" + Excerpt.of(text) + "' needs double quotes in DOT; add them");
    }
  }

  /**
   * One string, or several that are joined by {@code +}. Only a quote and a line break have
   * escapes.
   */
  private String quoted() throws IOException {
    StringBuilder string = new StringBuilder();
    while (true) {
      take();
      for (char c = take(); c != '"'; c = take()) {
        if (c != '\\') {
          string.append(c);
        } else {
          char escaped = take();
          string.append(escaped == '"' ? "\"" : escaped == '\n' ? "" : "\\" + escaped);
        }
      }
      skipBlanks();
      if (next != '+') {
        return string.toString();
      }
      take();
      skipBlanks();
      if (next != '"') {
        throw malformed("a quoted string after +");
      }
    }
  }

  private String html() throws IOException {
    StringBuilder html = new StringBuilder();
    int depth = 0;
    do {
      depth += next == '<' ? 1 : next == '>' ? -1 : 0;
      html.append(take());
    } while (depth > 0);
    return html.substring(1, html.length() - 1);
  }

  private void skipBlanks() throws IOException {
    while (next >= 0) {
      if (next == '#' || (next == '/' && reader.peek(1).equals("/"))) {
        while (next != '\n') {
          take();
        }
      } else if (next == '/' && reader.peek(1).equals("*")) {
        take();
        take();
        boolean closed = false;
        while (!closed) {
          closed = take() == '*' && next == '/';
        }
      } else if (next > ' ' && next != '\u00a0') {
        return;
      }
      take();
    }
  }

  private char take() throws IOException {
    if (next < 0) {
      throw report.fatal(line, "a string or comment is not closed; check that the file is whole");
    }
    char taken = (char) next;
    next = reader.read();
    return taken;
  }
}
