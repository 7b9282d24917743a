package io.girank.input.parse.table;

import io.girank.input.decode.Excerpt;
import io.girank.input.decode.table.DecimalMark;
import io.girank.input.decode.table.Rows;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads link weights. A bad one ends the run, since skipping its link would shift the scores. */
final class Weights {
  /** In place of a column: every link weighs 1. */
  static final int NONE = -1;

  private static final Pattern ENTRY =
      Pattern.compile("[{,]\\s*['\"]{1,2}weight['\"]{1,2}\\s*:\\s*(?:[\\w.]+\\()?([^,})\\s]*)");

  private Weights() {}

  static double read(Rows rows, int column) {
    if (column == NONE) {
      return 1;
    }
    double weight = rows.value(column);
    return weight >= 0 && weight < Double.POSITIVE_INFINITY
        ? weight
        : checked(weight, rows.text(column), rows);
  }

  /** The entry {@code weight} of the dictionary that ends the row. */
  static double inBraces(Rows rows) {
    Matcher entry = ENTRY.matcher(rows.line());
    String text = entry.find() ? entry.group(1) : "";
    return checked(DecimalMark.POINT.parse(text), text, rows);
  }

  private static double checked(double weight, String written, Rows rows) {
    if (weight >= 0 && weight < Double.POSITIVE_INFINITY) {
      return weight;
    }
    String text = Excerpt.of(written);
    throw rows.fatal(
        text.isEmpty()
            ? "the weight is missing; give every link one, or leave out --weighted"
            : "the weight '%s' is not a finite number from 0 up, or has a mark that may group thousands; mend it, or leave out --weighted"
                .formatted(text));
  }
}
