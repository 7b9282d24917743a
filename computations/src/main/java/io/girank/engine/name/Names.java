package io.girank.engine.name;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** The rules for names that all commands share. */
public final class Names {
  /** The end of a message about a name that is not in the input. */
  public static final String HOW_TO_GIVE =
      "give a name as the input spells it, or an IRI's local part. A label will not do, and percent escapes count unless --normalize-iris decodes them.";

  /** Starts a literal where names and literals mix. No UTF-8 text holds this byte. */
  public static final byte LITERAL = (byte) 0xFF;

  /** Code point order, which is also the order of the UTF-8 bytes. */
  public static final Comparator<String> ORDER = (a, b) -> Span.of(a).compareWith(Span.of(b));

  private static final byte[] RESOURCE = "/resource/".getBytes(UTF_8);
  private static final byte[] SCHEME_END = "://".getBytes(UTF_8);

  private Names() {}

  public static boolean isLiteral(Span term) {
    return term.length() > 0 && term.bytes()[term.start()] == LITERAL;
  }

  /**
   * The local part of an IRI: what follows DBpedia's {@code /resource/} (titles such as AC/DC hold
   * slashes), else the last {@code #} or {@code /}. A name that is no IRI is its own local part.
   */
  public static String localPart(String name) {
    Span bytes = Span.of(name);
    return bytes.set(bytes.bytes(), localStart(bytes), bytes.end()).toString();
  }

  /** Where the {@link #localPart} starts in the span's array. */
  public static int localStart(Span name) {
    if (after(name, SCHEME_END) < 0) {
      return name.start();
    }
    int cut = after(name, RESOURCE);
    if (cut < 0) {
      cut = name.end();
      while (name.bytes()[cut - 1] != '/' && name.bytes()[cut - 1] != '#') {
        cut--;
      }
    }
    return cut == name.end() ? name.start() : cut;
  }

  /** The index after the first {@code part} in {@code name}, or -1. */
  private static int after(Span name, byte[] part) {
    byte[] bytes = name.bytes();
    for (int at = name.start(); at + part.length <= name.end(); at++) {
      if (bytes[at] == part[0]
          && Arrays.equals(bytes, at, at + part.length, part, 0, part.length)) {
        return at + part.length;
      }
    }
    return -1;
  }

  /** How many letters must change to turn one name into the other, letter case aside. */
  public static int distance(String a, String b) {
    return LevenshteinDistance.getDefaultInstance()
        .apply(a.toLowerCase(Locale.ROOT), b.toLowerCase(Locale.ROOT));
  }
}
