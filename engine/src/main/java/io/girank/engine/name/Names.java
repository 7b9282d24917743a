package io.girank.engine.name;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;

/** The rules for names that all commands share. */
public final class Names {
  /** The end of a message about a name that is not in the input. */
  public static final String HOW_TO_GIVE =
      "give its name, its IRI's local part or a prefixed name. A label needs --labels, a redirect --redirects, and another spelling of percent escapes --normalize-iris.";

  /** Starts a literal where names and literals mix. No UTF-8 text holds this byte. */
  public static final byte LITERAL = (byte) 0xFF;

  /** Code point order, which is also the order of the UTF-8 bytes. */
  public static final Comparator<String> ORDER = (a, b) -> Span.of(a).compareWith(Span.of(b));

  private static final byte[] RESOURCE = "/resource/".getBytes(UTF_8);
  private static final byte[] SCHEME_END = "://".getBytes(UTF_8);

  private Names() {}

  /** A tag as cleaning spells it. Normalising comes last, since lower case can compose anew. */
  public static String foldedTag(String tag) {
    return Normalizer.normalize(tag.toLowerCase(Locale.ROOT), Normalizer.Form.NFC);
  }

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

  /**
   * How many letters must change, or swap with a neighbour, to turn one name into the other; case
   * and underscores aside.
   */
  public static int distance(String one, String other) {
    String a = one.toLowerCase(Locale.ROOT).replace('_', ' ');
    String b = other.toLowerCase(Locale.ROOT).replace('_', ' ');
    int[][] rows = new int[3][b.length() + 1];
    Arrays.setAll(rows[0], j -> j);
    for (int i = 1; i <= a.length(); i++) {
      int[] row = rows[i % 3];
      int[] above = rows[(i + 2) % 3];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        row[j] =
            Math.min(
                Math.min(row[j - 1], above[j]) + 1,
                above[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], rows[(i + 1) % 3][j - 2] + 1);
        }
      }
    }
    return rows[a.length() % 3][b.length()];
  }

  /** The most {@link #distance} at which another name can pass for a slip in typing this one. */
  public static int nearMiss(String name) {
    return Math.min((name.length() + 1) / 4, 2);
  }
}
