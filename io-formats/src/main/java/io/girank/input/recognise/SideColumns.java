package io.girank.input.recognise;

import io.girank.input.decode.table.TableDialect;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds the columns of the tables that say something about each name. The name comes first. */
final class SideColumns {
  private SideColumns() {}

  static TableDialect namesAndValues(TableGuess guess, Purpose purpose, GuessReport report) {
    List<String> role = purpose == Purpose.TEXTS ? HeaderWords.TEXT : HeaderWords.LABEL;
    TableGuess.Shape shape = guess.find(2, cells -> !byHeader(cells, role).contains(-1));
    check(shape, report);
    List<Integer> columns = byHeader(shape.header(), role);
    int first = shape.data().firstFilledColumn();
    return shape.table().withColumns(columns.contains(-1) ? List.of(first, first + 1) : columns);
  }

  /** The name, then each column of counts. */
  static TableDialect shares(TableGuess guess, GuessReport report) {
    Predicate<List<String>> isHeader =
        cells -> cells.size() > 1 && key(cells) >= 0 && cells.stream().noneMatch(Sample::isNumber);
    TableGuess.Shape shape = guess.find(2, isHeader);
    check(shape, report);
    Sample data = shape.data();
    int width = shape.table().width();
    int key = key(shape.header());
    int name =
        key >= 0
            ? key
            : IntStream.range(0, width).filter(c -> holdsText(data, c)).findFirst().orElse(0);
    List<Integer> columns = new ArrayList<>(List.of(name));
    for (int column = 0; column < width; column++) {
      boolean unnamed = !shape.header().isEmpty() && shape.header().get(column).isEmpty();
      if (column == name || unnamed) {
        continue;
      }
      if (holdsText(data, column)) {
        report.assume("has no counts in column " + (column + 1) + ", which is not used");
      } else {
        columns.add(column);
      }
    }
    if (columns.size() < 2 || !data.any(name, cell -> !cell.isEmpty())) {
      throw report.refusal("has no names or no counts; give a name and one count per service");
    }
    return shape.table().withColumns(List.copyOf(columns));
  }

  private static boolean holdsText(Sample data, int column) {
    return data.share(row -> !row.cell(column).isEmpty() && !Sample.isNumber(row.cell(column)))
        > 0.5;
  }

  private static void check(TableGuess.Shape shape, GuessReport report) {
    if (shape.table().width() < 2) {
      throw report.refusal(
          "has only one column; put a tab, comma or semicolon between each name and its value");
    }
    if (shape.guessedHeader()) {
      report.assume("starts with " + shape.headerText() + ", which is taken for a header");
    }
  }

  private static List<Integer> byHeader(List<String> cells, List<String> role) {
    int key = key(cells);
    return List.of(key, HeaderWords.column(cells, role, key));
  }

  /** A column such as {@code movieId}, else one such as {@code name}; or -1. */
  private static int key(List<String> cells) {
    return IntStream.range(0, cells.size())
        .filter(column -> HeaderWords.isId(cells.get(column)))
        .findFirst()
        .orElse(HeaderWords.column(cells, HeaderWords.KEY));
  }
}
