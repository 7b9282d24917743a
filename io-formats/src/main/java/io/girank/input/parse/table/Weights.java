package io.girank.input.parse.table;

import io.girank.input.decode.Excerpt;
import io.girank.input.decode.ReadReport;
import io.girank.input.decode.table.Rows;

/** Reads link weights. A bad one ends the run, since skipping its link would shift the scores. */
final class Weights {
  /** In place of a column: every link weighs 1. */
  static final int NONE = -1;

  private Weights() {}

  static double read(Rows rows, int column, ReadReport report) {
    if (column == NONE) {
      return 1;
    }
    double weight = rows.value(column);
    if (weight >= 0 && weight < Double.POSITIVE_INFINITY) {
      return weight;
    }
    String text = Excerpt.of(rows.text(column));
    throw report.fatal(
        rows.number(),
        text.isEmpty()
            ? "the weight is missing; give every link one, or leave out --weighted"
            : "the weight '"
                + text
                + "' is not a finite number from 0 up, or has a mark that may group thousands;"
                + " mend it, or leave out --weighted");
  }
}
