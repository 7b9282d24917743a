package io.girank.path.query;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.girank.engine.name.Names;
import io.girank.engine.name.Span;
import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The nodes of a path query as bytes. A term is a name, or {@link Names#LITERAL} and then a literal
 * in canonical N-Triples form. The mark is needed since a name in an edge list may start with a
 * quote.
 */
public final class TermValues {

  /** Lengths are bounded because sums are exact: 1 + 1e999999999 would have a billion digits. */
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d{1,400}(\\.\\d{0,400})?|\\.\\d{1,400})([eE][+-]?\\d{1,3})?");

  private static final int DIGITS_OF_A_LONG = 18;

  private TermValues() {}

  /** What text filters see: a literal's lexical form, or an IRI's local part. */
  static Span text(Span term) {
    byte[] bytes = term.bytes();
    if (!Names.isLiteral(term)) {
      return new Span().set(bytes, Names.localStart(term), term.end());
    }
    int start = term.start() + 2;
    int end = start;
    boolean escaped = false;
    while (bytes[end] != '"') {
      escaped |= bytes[end] == '\\';
      end += bytes[end] == '\\' ? 2 : 1;
    }
    Span lexical = new Span().set(bytes, start, end);
    if (escaped) {
      byte[] plain = unescape(lexical.toString()).getBytes(UTF_8);
      lexical.set(plain, 0, plain.length);
    }
    return lexical;
  }

  /** The value of a literal or a whole name that is written as a finite decimal number, or null. */
  public static @Nullable BigDecimal number(Span term) {
    long whole = smallWhole(term);
    return whole >= 0
        ? BigDecimal.valueOf(whole)
        : number((Names.isLiteral(term) ? text(term) : term).toString());
  }

  static @Nullable BigDecimal number(String text) {
    String bare = text.strip();
    return NUMBER.matcher(bare).matches() ? new BigDecimal(bare) : null;
  }

  /** The common case of {@link #number}, a few digits, without objects. Else -1. */
  static long smallWhole(Span term) {
    boolean literal = Names.isLiteral(term);
    byte[] bytes = term.bytes();
    int start = term.start() + (literal ? 2 : 0);
    int at = start;
    long value = 0;
    while (at < term.end() && bytes[at] >= '0' && bytes[at] <= '9') {
      value = value * 10 + bytes[at++] - '0';
    }
    boolean all = literal ? bytes[at] == '"' : at == term.end();
    return all && at > start && at - start <= DIGITS_OF_A_LONG ? value : -1;
  }

  /** A term as a field of the output. A literal's backslashes are escaped already. */
  public static byte[] field(Span term) {
    boolean literal = Names.isLiteral(term);
    ByteArrayOutputStream escaped = null;
    int from = term.start() + (literal ? 1 : 0);
    for (int at = from; at < term.end(); at++) {
      byte next = term.bytes()[at];
      int kind = next > '\r' && (next != '\\' || literal) ? -1 : "\t\n\r\\".indexOf(next);
      if (kind >= 0) {
        escaped = escaped == null ? new ByteArrayOutputStream() : escaped;
        escaped.write(term.bytes(), from, at - from);
        escaped.write('\\');
        escaped.write("tnr\\".charAt(kind));
        from = at + 1;
      }
    }
    if (escaped == null) {
      return Arrays.copyOfRange(term.bytes(), from, term.end());
    }
    escaped.write(term.bytes(), from, term.end() - from);
    return escaped.toByteArray();
  }

  /** Undoes the escapes of N-Triples. A backslash before anything else is just a backslash. */
  static String unescape(String text) {
    StringBuilder plain = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      char next = text.charAt(at) == '\\' && at + 1 < text.length() ? text.charAt(at + 1) : ' ';
      int simple = "tbnrf\"'\\".indexOf(next);
      int digits = next == 'u' ? 4 : 8;
      int code = next == 'u' || next == 'U' ? hex(text, at + 2, digits) : -1;
      if (simple >= 0) {
        plain.append("\t\b\n\r\f\"'\\".charAt(simple));
        at++;
      } else if (Character.isValidCodePoint(code)) {
        plain.appendCodePoint(code);
        at += 1 + digits;
      } else {
        plain.append(text.charAt(at));
      }
    }
    return plain.toString();
  }

  private static int hex(String text, int start, int digits) {
    return start + digits <= text.length()
            && text.substring(start, start + digits).chars().allMatch(HexFormat::isHexDigit)
        ? HexFormat.fromHexDigits(text, start, start + digits)
        : -1;
  }
}
