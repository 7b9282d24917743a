package io.girank.input.recognise;

import io.girank.input.decode.Excerpt;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the one column of a link table that can be its weights. */
final class WeightColumn {
  private WeightColumn() {}

  /** The columns that could be, after the header's words have had their say. */
  static List<Integer> candidates(TableGuess.Shape shape, LinkEnds.Pair ends) {
    List<String> header = shape.header();
    List<ColumnProfile> others =
        IntStream.range(0, Math.min(shape.table().width(), 200))
            .filter(column -> !ends.has(column))
            .mapToObj(shape.data()::column)
            .toList();
    List<ColumnProfile> numeric =
        others.stream()
            .filter(column -> column.isMostlyFilled() && column.share(Sample::isNumber) >= 0.5)
            .toList();
    if (header.isEmpty()) {
      numeric =
          numeric.stream()
              .filter(
                  column ->
                      column.index > ends.source().index
                          || !(column.countsRows() || column.holdsTimes()))
              .toList();
      // Below a % banner the third column is the weight and the fourth a time.
      return first(
          List.of(
              shape.table().percentComments() ? numeric.stream().limit(1).toList() : List.of(),
              where(numeric, column -> !column.holdsTimes()),
              numeric));
    }
    Function<ColumnProfile, String> name = column -> header.get(column.index);
    return first(
        List.of(
            where(others, column -> HeaderWords.plain(name.apply(column)).matches("weights?")),
            where(numeric, column -> HeaderWords.mentions(name.apply(column), HeaderWords.WEIGHT)),
            where(
                numeric,
                column ->
                    !HeaderWords.namesRowNumbers(name.apply(column))
                        && !HeaderWords.isId(name.apply(column))
                        && !HeaderWords.mentions(name.apply(column), HeaderWords.TIME))));
  }

  private static List<ColumnProfile> where(
      List<ColumnProfile> columns, Predicate<ColumnProfile> test) {
    return columns.stream().filter(test).toList();
  }

  private static List<Integer> first(List<List<ColumnProfile>> choices) {
    return choices.stream()
        .filter(choice -> !choice.isEmpty())
        .findFirst()
        .orElse(List.of())
        .stream()
        .map(column -> column.index)
        .toList();
  }

  /**
   * The column for {@code --weighted}. With none in sight, the parser names the first line that
   * lacks it.
   */
  static int choose(TableGuess.Shape shape, LinkEnds.Pair ends, GuessReport report) {
    List<Integer> candidates = candidates(shape, ends);
    String flag = ends.flag() + ",weight=";
    if (candidates.size() > 1) {
      throw report.refusal(
          "has several columns that could be the weight; choose with "
              + candidates.stream()
                  .limit(8)
                  .map(
                      column ->
                          flag
                              + (column + 1)
                              + (shape.header().isEmpty()
                                  ? ""
                                  : " (" + Excerpt.of(shape.header().get(column)) + ")"))
                  .collect(Collectors.joining(" or ")));
    }
    int next = Math.max(ends.source().index, ends.target().index) + 1;
    if (candidates.isEmpty() && next < shape.header().size() && shape.data().numeric(next)) {
      throw report.refusal(
          "has no column that looks like weights; leave out --weighted, or name one as in "
              + flag
              + (next + 1));
    }
    return candidates.isEmpty() ? next : candidates.get(0);
  }
}
