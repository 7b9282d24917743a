package io.girank.input.recognise;

import io.girank.input.decode.Excerpt;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Tells whether a matrix's rows link to its columns, as is usual, or the other way. */
final class MatrixDirection {
  private static final String FROM =
      "(?:" + String.join("|", HeaderWords.SOURCE) + "|regulator|pre(?:synaptic)?)s?";
  private static final String TO =
      "(?:" + String.join("|", HeaderWords.TARGET) + "|post(?:synaptic)?)s?";
  private static final String ROW = "rows?\\W+(?:are |is )?";
  private static final String COLUMN = "col(?:umn)?s?\\W+(?:are |is )?";

  private MatrixDirection() {}

  /**
   * By {@code --columns target,source}, or by a corner such as {@code to\from}, which names the
   * rows first.
   */
  static boolean columnsAreSources(String corner, Hints hints, GuessReport report) {
    if (hints.columns().forLinks()) {
      Map<String, String> roles = hints.columns().columns();
      if (!Set.copyOf(roles.values()).equals(Set.of("1", "2")) || !roles.containsKey("target")) {
        throw report.refusal(
            "is a matrix, for which --columns can only be source,target (rows link to columns) or target,source");
      }
      return "1".equals(roles.get("target"));
    }
    String words = corner.toLowerCase(Locale.ROOT).replace('_', ' ').strip();
    boolean forward = says(words, FROM, TO);
    boolean back = says(words, TO, FROM);
    if (forward == back
        && (forward || words.matches(".*\\b(rows|col(umn)?s)\\b.*"))
        && hints.format().isEmpty()) {
      throw report.refusal(
          "is an adjacency matrix with '"
              + Excerpt.of(corner)
              + "' in its corner; link rows to columns with --format matrix --columns source,target, or columns to rows with --format matrix --columns target,source");
    }
    return back && !forward;
  }

  private static boolean says(String corner, String ofRows, String ofColumns) {
    if (!corner.matches(".*\\b(rows?|col(umn)?s?)\\b.*")) {
      return corner.matches(ofRows + "\\b.*");
    }
    String rows = ROW + ofRows + "|" + ofRows + "\\W+(in )?rows?";
    String columns = COLUMN + ofColumns + "|" + ofColumns + "\\W+(in )?col(umn)?s?";
    return corner.matches("(\\W*(?:" + rows + "|" + columns + "))+\\W*");
  }
}
