package io.girank.input.recognise;

import static org.apache.commons.lang3.StringUtils.countMatches;

import com.google.common.collect.Sets;
import io.girank.input.decode.table.NumberCells;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What one column's cells look like in a sample. */
final class ColumnProfile {
  /** What nearly all of a column's filled cells are. */
  enum Content {
    EMPTY,
    WHOLE,
    FRACTION,
    DATE,
    ADDRESS,
    TEXT
  }

  private static final double NEARLY_ALL = 0.9;
  private static final Pattern DATE =
      Pattern.compile(
          "(\\d{4}[-/]\\d\\d?[-/]\\d\\d?|\\d\\d?[./]\\d\\d?[./]\\d{4}|\\d\\d?:\\d\\d)([ T:].*)?");

  final int index;
  final List<String> cells;
  final Set<String> values;
  final Content content;

  ColumnProfile(int index, List<String> cells) {
    this.index = index;
    this.cells = cells;
    values = cells.stream().map(NumberCells::whole).collect(Collectors.toCollection(HashSet::new));
    values.remove("");
    content = classify();
  }

  private Content classify() {
    if (values.isEmpty()) {
      return Content.EMPTY;
    }
    // A column with gaps has 12.0 for 12 in pandas. One such number in all rows is a weight.
    if (share(ColumnProfile::isWhole) == 1
        || (values.size() > 1 && values.stream().allMatch(ColumnProfile::isWhole))) {
      return Content.WHOLE;
    }
    if (share(cell -> DATE.matcher(cell).matches()) >= NEARLY_ALL) {
      return Content.DATE;
    }
    // An address such as 10.0.0.1 is made of digits and marks too.
    Predicate<String> repeatsMark =
        cell -> countMatches(cell, '.') > 1 || countMatches(cell, ',') > 1;
    if (share(repeatsMark.negate().and(Sample::isNumber)) >= NEARLY_ALL) {
      return share(ColumnProfile::isWhole) >= NEARLY_ALL && share(Sample::isNumber) < 1
          ? Content.WHOLE
          : Content.FRACTION;
    }
    return share(cell -> cell.contains("://") || cell.startsWith("www.")) >= NEARLY_ALL
        ? Content.ADDRESS
        : Content.TEXT;
  }

  static boolean isWhole(String cell) {
    for (int at = cell.length() > 1 && cell.charAt(0) == '-' ? 1 : 0; at < cell.length(); at++) {
      if (cell.charAt(at) < '0' || cell.charAt(at) > '9') {
        return false;
      }
    }
    return !cell.isEmpty();
  }

  /** The share of the filled cells that pass a test. */
  double share(Predicate<String> test) {
    int filled = 0;
    int passed = 0;
    for (String cell : cells) {
      filled += cell.isEmpty() ? 0 : 1;
      passed += !cell.isEmpty() && test.test(cell) ? 1 : 0;
    }
    return (double) passed / Math.max(1, filled);
  }

  double shareMatching(String pattern) {
    return share(Pattern.compile(pattern).asMatchPredicate());
  }

  boolean isNumeric() {
    return content == Content.WHOLE || content == Content.FRACTION;
  }

  boolean isMostlyFilled() {
    return Collections.frequency(cells, "") * 2 < cells.size();
  }

  /** Whether it can hold the ends of links, as dates and measurements cannot. */
  boolean holdsNames() {
    return isMostlyFilled() && content != Content.DATE && content != Content.FRACTION;
  }

  /** Dates, or seconds or milliseconds since 1970 that lie between 1990 and 2040. */
  boolean holdsTimes() {
    return content == Content.DATE
        || (isNumeric() && shareMatching("([6-9]\\d{8}|[12]\\d{9})(\\d{3}|\\.\\d+)?") == 1);
  }

  boolean isUnique() {
    return values.size() == cells.size();
  }

  /** Whether it counts the rows, from 0 or 1. */
  boolean countsRows() {
    int first = cells.isEmpty() || cells.get(0).equals("0") ? 0 : 1;
    return cells.size() > 1
        && IntStream.range(0, cells.size())
            .allMatch(row -> cells.get(row).equals(Integer.toString(first + row)));
  }

  /** The share of the two columns' values that both have. */
  double overlap(ColumnProfile other) {
    int common = Sets.intersection(values, other.values).size();
    return (double) common / Math.max(1, values.size() + other.values.size() - common);
  }

  /** Whether the two can hold names of one set of nodes. */
  boolean isLike(ColumnProfile other) {
    return holdsNames() && other.holdsNames() && (content == other.content || overlap(other) > 0);
  }
}
