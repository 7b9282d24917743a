package io.girank.input.recognise;

import com.google.common.collect.Iterables;
import io.girank.input.decode.Excerpt;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Predicate;

/** Finds the one column of a link table that can be its weights. */
final class WeightColumn {
  private WeightColumn() {}

  /** The columns that could be, after the header's words have had their say. */
  static List<Integer> candidates(TableGuess.Shape shape, LinkEnds.Pair ends) {
    List<String> header = shape.header();
    List<ColumnProfile> others = where(shape.columns(200), column -> !ends.has(column.index));
    List<ColumnProfile> numeric =
        where(others, column -> column.isMostlyFilled() && column.share(Sample::isNumber) >= 0.5);
    if (header.isEmpty()) {
      int source = ends.source().index;
      numeric =
          where(
              numeric,
              column -> column.index > source || !(column.countsRows() || column.holdsTimes()));
      // Below a % banner the third column is the weight and the fourth a time.
      List<ColumnProfile> third =
          numeric.stream().limit(shape.table().percentComments() ? 1 : 0).toList();
      return first(List.of(third, where(numeric, column -> !column.holdsTimes()), numeric));
    }
    Function<ColumnProfile, String> name = column -> header.get(column.index);
    return first(
        List.of(
            where(others, column -> shape.calls(column.index, "weights?")),
            where(numeric, column -> HeaderWords.mentions(name.apply(column), HeaderWords.WEIGHT)),
            where(numeric, column -> !namesIdOrTime(name.apply(column)))));
  }

  private static boolean namesIdOrTime(String cell) {
    return HeaderWords.namesRowNumbers(cell)
        || HeaderWords.isId(cell)
        || HeaderWords.mentions(cell, HeaderWords.TIME);
  }

  private static List<ColumnProfile> where(
      List<ColumnProfile> columns, Predicate<ColumnProfile> test) {
    return columns.stream().filter(test).toList();
  }

  private static List<Integer> first(List<List<ColumnProfile>> choices) {
    List<ColumnProfile> choice =
        choices.stream().filter(each -> !each.isEmpty()).findFirst().orElse(List.of());
    return choice.stream().map(column -> column.index).toList();
  }

  /**
   * The column for {@code --weighted}. With none in sight, the parser names the first line that
   * lacks it.
   */
  static int choose(TableGuess.Shape shape, LinkEnds.Pair ends, GuessReport report) {
    List<Integer> candidates = candidates(shape, ends);
    String flag = ends.flag() + ",weight=";
    if (candidates.size() > 1) {
      List<String> header = shape.header();
      StringJoiner flags = new StringJoiner(" or ");
      for (int column : Iterables.limit(candidates, 8)) {
        String name = header.isEmpty() ? "" : " (" + Excerpt.of(header.get(column)) + ")";
        flags.add(flag + (column + 1) + name);
      }
      throw report.refusal("has several columns that could be the weight; choose with " + flags);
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
