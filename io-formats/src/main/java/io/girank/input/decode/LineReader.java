package io.girank.input.decode;

import java.io.IOException;
import java.io.Reader;

/** Lines as a {@link Reader} for library parsers, which thereby share encodings and limits. */
public final class LineReader extends Reader {
  private final Lines lines;
  private final ReadReport report;
  private String line = "";
  private int at;
  private long unused;
  private boolean inProlog;

  public LineReader(Lines lines, ReadReport report) {
    this.lines = lines;
    this.report = report;
  }

  /** Tells that the parser got something out of what it read, so that it is not piling it up. */
  public void progressed() {
    unused = 0;
    inProlog = false;
  }

  /**
   * Refuses an end of the file before the next progress. The JDK's XML parser would print a stack
   * trace for one inside a DOCTYPE.
   */
  public void expectXmlElement() {
    inProlog = true;
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    if (at == line.length() && !nextLine()) {
      return -1;
    }
    int count = Math.min(length, line.length() - at);
    line.getChars(at, at + count, into, offset);
    at += count;
    return count;
  }

  @Override
  public int read() throws IOException {
    return at < line.length() || nextLine() ? line.charAt(at++) : -1;
  }

  /** Moves to the next character that is no white space. */
  void skipWhiteSpace() throws IOException {
    while ((at < line.length() || nextLine()) && Character.isWhitespace(line.charAt(at))) {
      at++;
    }
  }

  /** The next characters of the current line, which stay unread. */
  public String peek(int most) {
    return line.substring(at, Math.min(line.length(), at + most));
  }

  private boolean nextLine() throws IOException {
    if (!lines.next()) {
      if (inProlog) {
        throw report.fatal(
            lines.number(), "the XML ends before it holds any data; check that the file is whole");
      }
      return false;
    }
    if (!lines.valid()) {
      throw report.fatal(lines.number(), Lines.INVALID);
    }
    unused += lines.end() - lines.start() + 1;
    if (unused > Limits.LINE_BYTES) {
      throw report.fatal(
          lines.number(),
          "a statement is longer than the limit of 16 MiB; look for an unclosed quote above");
    }
    line = lines.continues() ? lines.text() : lines.text() + '\n';
    at = 0;
    return true;
  }

  @Override
  public void close() {}
}
