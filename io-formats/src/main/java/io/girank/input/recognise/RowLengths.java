package io.girank.input.recognise;

import io.girank.engine.BadInputException;
import io.girank.input.Separator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Judges a link table whose rows do not look like one link each. */
final class RowLengths {
  private static final double FEW = 0.1;

  private final Sample data;
  private final boolean whole;
  private final GuessReport report;

  RowLengths(Sample data, boolean whole, GuessReport report) {
    this.data = data;
    this.whole = whole;
    this.report = report;
  }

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
        throw unclear("rows that hold several nodes");
      }
      return false;
    }
    if (data.share(row -> row.cell(1).equals(Integer.toString(row.length() - 2))) == 1
        || countsNeighbours()) {
      throw report.refusal(
          "has rows of neighbours with counts, or with no node in front; save it with a source and a target in each row");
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
    throw unclear("rows of unequal length");
  }

  /**
   * The first row gives the numbers of nodes and edges, and row i lists the neighbours of node i.
   */
  private boolean countsNeighbours() {
    Sample.Row counts = data.rows().get(0);
    int cells = data.below(0).rows().stream().mapToInt(Sample.Row::length).sum();
    return whole
        && counts.cell(0).equals(Integer.toString(data.rows().size() - 1))
        && counts.cell(1).equals(Integer.toString(cells / 2));
  }

  private BadInputException unclear(String what) {
    return report.refusal(
        "has "
            + what
            + "; if each is a node and its targets, add --format adjacency. If each is one link, put tabs between"
            + " names that hold "
            + (data.separator() == Separator.SPACES ? "spaces" : "the separator")
            + ", or read the first two columns with --format edges");
  }

  /** A square of numbers, with or without names along its top and side. */
  static boolean areMatrix(TableGuess.Shape shape) {
    List<List<String>> rows =
        Stream.concat(
                Stream.of(shape.header()), shape.data().rows().stream().map(Sample.Row::cells))
            .filter(cells -> !cells.isEmpty())
            .toList();
    if (rows.size() > 2
        && rows.size() <= rows.get(0).size()
        && shape.data().below(0).numeric(1)
        && IntStream.range(1, rows.size())
            .allMatch(i -> rows.get(i).get(0).equals(rows.get(0).get(i)))) {
      return true;
    }
    Sample data = shape.data();
    int width = shape.table().width();
    ColumnProfile cells =
        new ColumnProfile(
            0, data.rows().stream().flatMap(row -> row.cells().stream().skip(1)).toList());
    double zeros = cells.share(cell -> cell.matches("0([.,]0*)?(e\\+00)?"));
    return cells.isNumeric()
        && data.share(row -> row.cells().size() == width) == 1
        && !LinkEnds.namesEnds(shape.header())
        && (data.rows().size() == width || data.rows().size() == width - 1
            ? width > 3 && zeros >= 0.15
            : width > 10 && zeros >= 0.5);
  }
}
