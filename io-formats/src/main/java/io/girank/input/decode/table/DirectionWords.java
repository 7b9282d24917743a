package io.girank.input.decode.table;

import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The words by which a table says whether a link is directed, in the languages of Gephi and others.
 */
public final class DirectionWords {
  private static final String DIRECTED =
      "directed|directional|orient[eé]e?s?|dirig[eé]e?s?|dirigid[ao]|direcionad[ao]|orientat[ao]?|dirett[ao]|gerichtet|gericht|skierowan[aey]|orientovan[aáý]|ориентированн?\\p{L}*|направленн?\\p{L}*";
  private static final Pattern ONE_WAY =
      words(DIRECTED + "|unidirectional|one[-_ ]?way|forward|有向的?|[-=]+>|→");
  private static final Pattern BOTH_WAYS =
      words(
          "(un|on|non?|not|n[aã]o|nie|ne|не)[-_\\h]?("
              + DIRECTED
              + ")|mutual|reciprocal|symmetric|bi-?directional|bidirected|both|two[-_ ]?way|[無无]向的?|<[-=]+>|↔");
  private static final Pattern YES = words("true|yes|t|y|1|");
  private static final Pattern NO = words("false|no|f|n|0");

  private DirectionWords() {}

  private static Pattern words(String choices) {
    return Pattern.compile(choices, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
  }

  /** Whether a cell names a direction, whatever its column is called. */
  public static boolean isDirection(String cell) {
    return ONE_WAY.matcher(composed(cell)).matches() || BOTH_WAYS.matcher(composed(cell)).matches();
  }

  /**
   * Whether a cell in the column of directions says that its link is directed; nothing for an
   * unknown word.
   */
  public static Optional<Boolean> isDirected(String cell) {
    String word = composed(cell);
    return ONE_WAY.matcher(word).matches() || YES.matcher(word).matches()
        ? Optional.of(true)
        : BOTH_WAYS.matcher(word).matches() || NO.matcher(word).matches()
            ? Optional.of(false)
            : Optional.empty();
  }

  private static String composed(String cell) {
    return Normalizer.normalize(cell, Normalizer.Form.NFC);
  }
}
