package io.girank.input.recognise;

import io.girank.input.Quoting;
import io.girank.input.Separator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells how a table quotes, by which reading leaves no fragments of quotes or brackets. */
final class QuoteGuess {
  private static final double MANY = 0.3;
  private static final int ROWS_FOR_A_HABIT = 10;
  private static final Pattern WELL_QUOTED = Pattern.compile("\"([^\"\\\\]++|\\\\.|\"\")*+\"");

  private QuoteGuess() {}

  static Sample cut(List<FirstLines.Line> lines, Separator separator) {
    if (separator == Separator.TAB) {
      return Sample.cut(lines, separator, betweenTabs(lines));
    }
    Sample usual = Sample.cut(lines, separator, Quoting.DOUBLE);
    if (separator == Separator.COLONS) {
      return usual;
    }
    if (usual.share(row -> row.cells().stream().anyMatch(cell -> cell.startsWith("'"))) >= MANY) {
      Sample single = Sample.cut(lines, separator, Quoting.SINGLE);
      if (single.broken() == 0 && single.share(QuoteGuess::hasFragment) == 0) {
        return single;
      }
    }
    if (usual.share(QuoteGuess::hasFragment) >= MANY) {
      Sample brackets = Sample.cut(lines, separator, Quoting.BRACKETS);
      if (brackets.broken() == 0) {
        return brackets;
      }
    }
    return usual;
  }

  private static boolean hasFragment(Sample.Row row) {
    return row.cells().stream().anyMatch(QuoteGuess::isFragment);
  }

  static boolean isFragment(String cell) {
    int depth = 0;
    for (int at = 0; at < cell.length(); at++) {
      char c = cell.charAt(at);
      depth += c == '(' || c == '[' || c == '{' ? 1 : c == ')' || c == ']' || c == '}' ? -1 : 0;
    }
    return depth != 0;
  }

  /**
   * Many programs write tabs with no quoting at all. One that quotes leaves no stray quote, and
   * does not write a name both with and without.
   */
  private static Quoting betweenTabs(List<FirstLines.Line> lines) {
    if (lines.stream().noneMatch(line -> line.text().indexOf('"') >= 0)) {
      return Quoting.MINIMAL;
    }
    Sample plain = Sample.cut(lines, Separator.TAB, Quoting.NONE);
    Set<String> cells = plain.cells().collect(Collectors.toSet());
    List<String> quoted = cells.stream().filter(cell -> cell.indexOf('"') >= 0).toList();
    long stray = quoted.stream().filter(cell -> !WELL_QUOTED.matcher(cell).matches()).count();
    boolean twoWays =
        quoted.stream()
            .map(cell -> cell.replace("\"", ""))
            .anyMatch(bare -> !Sample.isNumber(bare) && cells.contains(bare));
    // A quoted field with a tab or line break in it makes two strays, so a few among many do not
    // decide.
    boolean usual =
        plain.rows().size() >= ROWS_FOR_A_HABIT
            && plain.share(row -> row.cells().stream().anyMatch(WELL_QUOTED.asMatchPredicate()))
                >= 2 * MANY;
    return ((stray > 0 && !usual) || twoWays) && (quoted.size() - stray) * 2 < cells.size()
        ? Quoting.MINIMAL
        : Quoting.DOUBLE;
  }
}
