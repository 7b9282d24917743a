package io.girank.input.parse.graph;

import io.girank.engine.name.Span;
import io.girank.input.decode.Lines;
import io.girank.input.decode.ReadReport;
import io.girank.input.decode.Swar;
import io.girank.input.decode.table.DecimalMark;

/** The words of the current line, between spaces and tabs, with no object for each. */
final class LineWords {
  static final long NO_NUMBER = -1;

  private static final int MAX_DIGITS = 18;

  private final Lines lines;
  private final Span word = new Span();

  LineWords(Lines lines) {
    this.lines = lines;
  }

  /** Moves to the first word of the line, if it has one. */
  boolean first() {
    word.set(lines.bytes(), lines.start(), lines.start());
    return next();
  }

  /** Moves to the next word. Past the last, the word is empty. */
  boolean next() {
    byte[] bytes = lines.bytes();
    int from = Swar.skipBlanks(bytes, word.end());
    int to = from;
    while (bytes[to] != ' ' && bytes[to] != '\t' && !Swar.endsLine(bytes[to])) {
      to++;
    }
    word.set(bytes, from, to);
    return to > from;
  }

  /** The word's first byte. */
  int initial() {
    return word.bytes()[word.start()];
  }

  int length() {
    return word.length();
  }

  String text() {
    return word.toString();
  }

  /** The line from this word on. */
  String rest() {
    return new Span().set(word.bytes(), word.start(), lines.end()).toString();
  }

  /** The word as a decimal number, or NaN. */
  double decimal() {
    return DecimalMark.POINT.parse(word);
  }

  /** The word as a whole number from 0 up, or {@link #NO_NUMBER}. */
  long whole() {
    long value = 0;
    for (int at = word.start(); at < word.end(); at++) {
      int digit = word.bytes()[at] - '0';
      if (digit < 0 || digit > 9) {
        return NO_NUMBER;
      }
      value = value * 10 + digit;
    }
    return word.length() == 0 || word.length() > MAX_DIGITS ? NO_NUMBER : value;
  }

  long nextWhole() {
    next();
    return whole();
  }

  /**
   * The word as one of the nodes 1 to {@code nodes}, or {@link #NO_NUMBER}. Another number ends the
   * run: the file then counts from 0, or its count is wrong, and either affects more than a line.
   */
  long node(long nodes, ReadReport report) {
    long node = whole();
    if (node == 0 || node > nodes) {
      throw report.fatal(
          lines.number(),
          "node %s is not among the declared nodes 1 to %s; mend the line or the declared number"
              .formatted(node, nodes));
    }
    return node;
  }
}
