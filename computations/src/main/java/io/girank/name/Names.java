package io.girank.name;

import java.util.Comparator;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** The rules for names that all commands share. */
public final class Names {
  /** Code point order, which is also the order of the UTF-8 bytes. */
  public static final Comparator<String> ORDER = (a, b) -> Span.of(a).compareWith(Span.of(b));

  private static final String RESOURCE = "/resource/";

  private Names() {}

  /**
   * The local part of an IRI: what follows DBpedia's {@code /resource/} (titles such as AC/DC hold
   * slashes), else the last {@code #} or {@code /}. A name that is no IRI is its own local part.
   */
  public static String localPart(String name) {
    if (!name.contains("://")) {
      return name;
    }
    int resource = name.indexOf(RESOURCE);
    int cut =
        resource >= 0
            ? resource + RESOURCE.length()
            : Math.max(name.lastIndexOf('#'), name.lastIndexOf('/')) + 1;
    return cut == name.length() ? name : name.substring(cut);
  }

  /** How many letters must change to turn one name into the other, letter case aside. */
  public static int distance(String a, String b) {
    return LevenshteinDistance.getDefaultInstance()
        .apply(a.toLowerCase(Locale.ROOT), b.toLowerCase(Locale.ROOT));
  }
}
