package io.girank.input.recognise;

import io.girank.engine.BadInputException;
import io.girank.input.Separator;
import java.util.ArrayList;
import java.util.List;

/** Judges a link table whose rows do not look like one link each. */
record RowLengths(Sample data, boolean whole, GuessReport report) {
  private static final double FEW = 0.1;

  /** Whether each row starts with a node and a colon. */
  static boolean endInColons(Sample data) {
    return data.column(0).share(cell -> cell.length() > 1 && cell.endsWith(":")) == 1;
  }

  /** Whether a table with no header is rows of a node and its targets. Refuses one that may be. */
  boolean areAdjacency(int width) {
    if (endInColons(data)) {
      return true;
    }
    ColumnProfile first = data.column(0);
    ColumnProfile beyond =
        new ColumnProfile(
            2, data.rows().stream().flatMap(row -> row.cells().stream().skip(2)).toList());
    boolean beyondAreNodes =
        beyond.share(first.values::contains) >= 0.6
            || (!whole
                && first.content == ColumnProfile.Content.WHOLE
                && beyond.content == first.content);
    long lengths = data.rows().stream().map(Sample.Row::length).distinct().count();
    if (data.share(row -> row.length() != width && row.length() > 1) <= FEW
        && !(first.isUnique() && beyondAreNodes && data.share(row -> row.length() == 1) > 0)) {
      if (first.isUnique()
          && data.rows().size() > 3
          && beyondAreNodes
          && width > (first.isNumeric() ? 3 : 2)
          && (whole || !first.isNumeric())
          && data.column(1).share(first.values::contains) >= 0.6) {
        throw unclear("rows that hold several nodes", beyond);
      }
      return false;
    }
    if (data.share(row -> row.cell(1).equals(Integer.toString(row.length() - 2))) == 1) {
      throw report.refusal(
          "has rows of neighbours with counts; save it with a source and a target in each row");
    }
    boolean secondAreNodes =
        data.column(1).share(first.values::contains) >= 0.6 || (!whole && first.isNumeric());
    if (first.isUnique()
        && beyondAreNodes
        && secondAreNodes
        && (lengths > 2 || !first.isNumeric())) {
      return true;
    }
    boolean optionalNumbers =
        beyond.share(cell -> Sample.isNumber(cell) || cell.startsWith("{")) == 1
            && (!first.isNumeric()
                || !first.isUnique()
                || beyond.content == ColumnProfile.Content.FRACTION)
            && data.share(row -> row.length() > 4) == 0;
    // Between tabs or commas, further columns that are sometimes empty leave no doubt about the
    // first two.
    boolean sparseColumns =
        data.separator() != Separator.SPACES
            && data.share(row -> row.cells().size() == data.width(2)) >= 1 - FEW
            && !beyondAreNodes;
    if (optionalNumbers || sparseColumns) {
      return false;
    }
    throw unclear("rows of unequal length", beyond);
  }

  /**
   * Advises only the readings under which the cells at both ends of the links are the same nodes.
   */
  private BadInputException unclear(String what, ColumnProfile beyond) {
    ColumnProfile first = data.column(0);
    double second = data.column(1).share(first.values::contains);
    double further = beyond.share(first.values::contains);
    List<String> advice = new ArrayList<>();
    if (first.isUnique() && second + further >= 1 && further > 0) {
      advice.add("if each is a node and its targets, add --format adjacency");
    }
    if (second >= 0.5
        && data.share(row -> row.length() < 2) <= FEW
        && (further < 0.5 || data.share(row -> row.length() == data.width(2)) == 1)) {
      advice.add("if its first two columns are the links, add --format edges");
    }
    advice.add(
        (advice.isEmpty() ? "" : "else ")
            + "save it with a source and a target in each row, and tabs between names that hold "
            + (data.separator() == Separator.SPACES ? "spaces" : "the separator"));
    return report.refusal("has " + what + "; " + String.join("; ", advice));
  }
}
