package io.girank.input.decode.table;

import io.girank.engine.name.Span;
import java.util.regex.Pattern;

/** How a table writes fractions, and the reading of its numbers. */
public enum DecimalMark {
  POINT,
  /** A comma, or a point where that cannot group thousands: {@code 1.234} is refused. */
  COMMA;

  private static final int EXACT_DIGITS = 15;
  private static final double[] POWERS = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
  private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}\\.\\d{3}");

  /** The value of a decimal number, or NaN if the text is none. */
  public double parse(Span text) {
    byte[] bytes = text.bytes();
    byte mark = (byte) (this == COMMA ? ',' : '.');
    long digits = 0;
    int markAt = -1;
    for (int at = text.start(); at < text.end(); at++) {
      if (bytes[at] >= '0' && bytes[at] <= '9') {
        digits = digits * 10 + (bytes[at] - '0');
      } else if (bytes[at] == mark && markAt < 0) {
        markAt = at;
      } else {
        return parse(text.toString());
      }
    }
    int count = text.length() - (markAt < 0 ? 0 : 1);
    // Both operands are exact, so the one division rounds correctly.
    return count == 0 || count > EXACT_DIGITS
        ? parse(text.toString())
        : digits / POWERS[markAt < 0 ? 0 : text.end() - markAt - 1];
  }

  /** The value of a decimal number, or NaN if the text is none. */
  public double parse(String text) {
    if (this == COMMA && GROUPED.matcher(text).matches()) {
      return Double.NaN;
    }
    String pointed = this == POINT ? text : text.replace(',', '.');
    return NUMBER.matcher(pointed).matches() ? Double.parseDouble(pointed) : Double.NaN;
  }
}
