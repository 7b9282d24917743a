package io.girank.input.parse.rdf;

import io.girank.engine.name.Span;
import io.girank.input.decode.ByteBuilder;

/** The one form in which literals travel; see {@link io.girank.input.parse.TripleSink}. */
public final class Literals {
  private static final String ESCAPED = "\t\n\r\"\\";
  private static final String ESCAPES = "tnr\"\\";
  private static final Span XSD_STRING = Span.of("http://www.w3.org/2001/XMLSchema#string");

  private Literals() {}

  /** The text between a literal's quotes, without escapes. */
  public static String lexicalForm(String literal) {
    StringBuilder text = new StringBuilder(literal.length());
    int at = 1;
    while (literal.charAt(at) != '"') {
      char c = literal.charAt(at++);
      text.append(c == '\\' ? ESCAPED.charAt(ESCAPES.indexOf(literal.charAt(at++))) : c);
    }
    return text.toString();
  }

  static void addEscaped(ByteBuilder literal, int codePoint) {
    int special = ESCAPED.indexOf(codePoint);
    if (special < 0) {
      literal.addCodePoint(codePoint);
    } else {
      literal.add('\\').add(ESCAPES.charAt(special));
    }
  }

  static void addLanguage(ByteBuilder literal, byte[] bytes, int from, int to) {
    literal.add('@');
    for (int at = from; at < to; at++) {
      literal.add(Character.toLowerCase(bytes[at]));
    }
  }

  static void addDatatype(ByteBuilder literal, Span datatype) {
    if (!datatype.sameAs(XSD_STRING)) {
      literal.add('^').add('^').add('<').add(datatype).add('>');
    }
  }
}
