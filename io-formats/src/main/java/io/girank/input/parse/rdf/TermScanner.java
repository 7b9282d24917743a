package io.girank.input.parse.rdf;

import io.girank.engine.name.Span;
import io.girank.input.decode.ByteBuilder;
import io.girank.input.decode.Swar;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Scans the terms of one N-Triples line. Each method takes the index of a term's first byte and
 * returns the index after it, or {@link #BROKEN} with the cause in {@link #reason}.
 *
 * <p>Unless strict, an IRI may be relative and may hold quotes, braces, bars, carets and backticks,
 * as in older DBpedia dumps.
 */
final class TermScanner {
  static final int BROKEN = -1;

  private static final String ESCAPES = "tbnrf\"'\\";
  private static final String ESCAPED = "\t\b\n\r\f\"'\\";
  private static final Pattern ABSOLUTE =
      Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*:.*", Pattern.DOTALL);

  private final boolean strict;
  private String reason = "";
  private int codePoint;

  TermScanner(boolean strict) {
    this.strict = strict;
  }

  String reason() {
    return reason;
  }

  int fail(String why) {
    reason = why;
    return BROKEN;
  }

  /** An IRI or a blank node. The span points into the line, or into the scratch after escapes. */
  int node(byte[] line, int from, Span into, ByteBuilder scratch) {
    if (line[from] == '<') {
      return iri(line, from, into, scratch);
    }
    return line[from] == '_' && line[from + 1] == ':'
        ? blankNode(line, from, into)
        : fail("expected an IRI in angle brackets or a blank node");
  }

  int iri(byte[] line, int from, Span into, ByteBuilder scratch) {
    int stop = iriStop(line, from + 1);
    if (line[stop] == '>' && stop > from + 1 && !strict) {
      into.set(line, from + 1, stop);
      return stop + 1;
    }
    return unusualIri(line, from + 1, into, scratch);
  }

  /** The next angle bracket, backslash, space or control character. */
  private static int iriStop(byte[] line, int from) {
    for (int at = from; ; at += Long.BYTES) {
      long word = Swar.at(line, at);
      long mask =
          Swar.below(word, Swar.repeat('!'))
              // The two brackets differ in one bit.
              | Swar.equal(word | Swar.repeat('<' ^ '>'), Swar.repeat('>'))
              | Swar.equal(word, Swar.repeat('\\'));
      if (mask != 0) {
        return at + Swar.first(mask);
      }
    }
  }

  private int unusualIri(byte[] line, int from, Span into, ByteBuilder scratch) {
    if (line[from] == '<') {
      return fail(
          "a quoted triple of RDF-star, or a triple term of RDF 1.2 that is malformed or no object");
    }
    scratch.clear();
    int at = from;
    while (line[at] != '>') {
      int stop = iriStop(line, at);
      if (strict && holdsUnescaped(line, at, stop)) {
        return fail("an IRI holds a quote, brace, bar, caret or backtick");
      }
      scratch.add(line, at, stop);
      at = stop;
      if (line[at] == '\\') {
        at = unicodeEscape(line, at);
        if (at == BROKEN || codePoint < ' ') {
          return fail("an IRI holds a bad escape or an escaped control character");
        }
        scratch.addCodePoint(codePoint);
      } else if (line[at] != '>') {
        return fail("an IRI is not closed, or holds a space, '<' or a control character");
      }
    }
    scratch.into(into);
    if (into.length() == 0 || (strict && !ABSOLUTE.matcher(into.toString()).matches())) {
      return fail("an IRI is not absolute");
    }
    return at + 1;
  }

  private static boolean holdsUnescaped(byte[] line, int from, int to) {
    for (int at = from; at < to; at++) {
      byte b = line[at];
      if (b == '"' || b == '^' || b == '`' || (b >= '{' && b <= '}')) {
        return true;
      }
    }
    return false;
  }

  private int blankNode(byte[] line, int from, Span into) {
    int label = from + "_:".length();
    int at = label;
    while (line[at] < 0 || alphanumeric(line[at]) || "_-.".indexOf(line[at]) >= 0) {
      at++;
    }
    while (line[at - 1] == '.') {
      at--;
    }
    into.set(line, from, at);
    return at == label || line[label] == '-' || line[label] == '.'
        ? fail("a blank node has a bad label")
        : at;
  }

  /** The quoted part of a literal. It is only checked unless there is a buffer to fill. */
  int string(byte[] line, int from, @Nullable ByteBuilder canonical) {
    int at = from + 1;
    while (true) {
      int stop = stringStop(line, at);
      if (canonical != null) {
        canonical.add(line, at, stop);
      }
      if (line[stop] == '"') {
        return stop + 1;
      }
      if (Swar.endsLine(line[stop])) {
        return fail("a literal is not closed");
      }
      codePoint = line[stop];
      at = line[stop] == '\\' ? stringEscape(line, stop) : stop + 1;
      if (at == BROKEN) {
        return fail("a literal holds a bad escape");
      }
      if (canonical != null) {
        Literals.addEscaped(canonical, codePoint);
      }
    }
  }

  private static int stringStop(byte[] line, int from) {
    for (int at = from; ; at += Long.BYTES) {
      long word = Swar.at(line, at);
      long mask =
          Swar.below(word, Swar.repeat(' '))
              | Swar.equal(word, Swar.repeat('"'))
              | Swar.equal(word, Swar.repeat('\\'));
      if (mask != 0) {
        return at + Swar.first(mask);
      }
    }
  }

  /** A language tag, from its {@code @}. */
  int language(byte[] line, int from) {
    int at = from + 1;
    while (letter(line[at])) {
      at++;
    }
    if (at == from + 1) {
      return fail("a literal has a bad language tag");
    }
    while (line[at] == '-' && alphanumeric(line[at + 1])) {
      do {
        at++;
      } while (alphanumeric(line[at]));
    }
    return line[at] == '-' ? direction(line, at) : at;
  }

  /** The direction of writing that RDF 1.2 allows after a language. */
  private int direction(byte[] line, int from) {
    return holds(line, from, "--ltr") || holds(line, from, "--rtl")
        ? from + "--ltr".length()
        : fail("a language tag has a bad ending; a direction is --ltr or --rtl");
  }

  /** Whether the line goes on with this ASCII text. */
  static boolean holds(byte[] line, int from, String text) {
    for (int i = 0; i < text.length(); i++) {
      if (line[from + i] != text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private int stringEscape(byte[] line, int from) {
    int simple = ESCAPES.indexOf(line[from + 1]);
    if (simple < 0) {
      return unicodeEscape(line, from);
    }
    codePoint = ESCAPED.charAt(simple);
    return from + 2;
  }

  /** Older dumps write a character past U+FFFF as two escaped surrogates. */
  private int unicodeEscape(byte[] line, int from) {
    int at = hexEscape(line, from);
    if (at == BROKEN || (codePoint & ~0x7FF) != Character.MIN_SURROGATE) {
      return at;
    }
    char high = (char) codePoint;
    at = line[at] == '\\' ? hexEscape(line, at) : BROKEN;
    if (at == BROKEN || codePoint > 0xFFFF || !Character.isSurrogatePair(high, (char) codePoint)) {
      return BROKEN;
    }
    codePoint = Character.toCodePoint(high, (char) codePoint);
    return at;
  }

  private int hexEscape(byte[] line, int from) {
    int digits = line[from + 1] == 'u' ? 4 : line[from + 1] == 'U' ? 8 : 0;
    int end = from + 2 + digits;
    codePoint = 0;
    for (int at = from + 2; at < end; at++) {
      if (!HexFormat.isHexDigit(line[at])) {
        return BROKEN;
      }
      codePoint = (codePoint << 4) | HexFormat.fromHexDigit(line[at]);
    }
    return digits > 0 && Character.isValidCodePoint(codePoint) ? end : BROKEN;
  }

  private static boolean letter(byte b) {
    return (b | 0x20) >= 'a' && (b | 0x20) <= 'z';
  }

  private static boolean alphanumeric(byte b) {
    return letter(b) || (b >= '0' && b <= '9');
  }
}
