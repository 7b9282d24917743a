package io.girank.output;

import com.fasterxml.jackson.core.io.NumberOutput;
import io.girank.engine.name.Span;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;

/** How girank writes a field of its output: tab, line breaks and backslash are escaped. */
public final class Tsv {
  private static final String PLAIN = "\t\n\r\\";
  private static final String LETTERS = "tnr\\";

  private Tsv() {}

  public static String escape(String field) {
    StringBuilder escaped = new StringBuilder(field.length());
    for (int i = 0; i < field.length(); i++) {
      int special = PLAIN.indexOf(field.charAt(i));
      if (special < 0) {
        escaped.append(field.charAt(i));
      } else {
        escaped.append('\\').append(LETTERS.charAt(special));
      }
    }
    return escaped.length() == field.length() ? field : escaped.toString();
  }

  /**
   * The shortest digits that read back as {@code number}, always with a point and never an
   * exponent.
   */
  public static String number(double number) {
    String shortest = NumberOutput.toString(number, true);
    String plain =
        shortest.indexOf('E') < 0
            ? shortest
            : new BigDecimal(shortest).stripTrailingZeros().toPlainString();
    return Double.isFinite(number) && plain.indexOf('.') < 0 ? plain + ".0" : plain;
  }

  /** Undoes {@link #escape}. A backslash that starts no escape stays. */
  public static String unescape(String field) {
    if (field.indexOf('\\') < 0) {
      return field;
    }
    StringBuilder plain = new StringBuilder(field.length());
    int at = 0;
    while (at < field.length()) {
      char c = field.charAt(at++);
      int special = c == '\\' && at < field.length() ? LETTERS.indexOf(field.charAt(at)) : -1;
      if (special >= 0) {
        c = PLAIN.charAt(special);
        at++;
      }
      plain.append(c);
    }
    return plain.toString();
  }

  /** Writes a field escaped; in one call to {@code out} where it needs no escape. */
  public static void write(OutputStream out, Span field) throws IOException {
    byte[] bytes = field.bytes();
    int from = field.start();
    for (int at = from; at < field.end(); at++) {
      byte b = bytes[at];
      if (b == '\\' || ((b & 0xF0) == 0 && PLAIN.indexOf(b) >= 0)) {
        out.write(bytes, from, at - from);
        out.write('\\');
        out.write(LETTERS.charAt(PLAIN.indexOf(b)));
        from = at + 1;
      }
    }
    out.write(bytes, from, field.end() - from);
  }
}
