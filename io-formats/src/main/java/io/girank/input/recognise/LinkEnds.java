package io.girank.input.recognise;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimap;
import com.google.common.collect.Sets;
import io.girank.engine.BadInputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * Finds the two ends of a table's links: by its header or by place, and then checked against the
 * cells.
 */
final class LinkEnds {
  /** So much overlap shows that two columns name the same nodes. */
  private static final double CLEAR_OVERLAP = 0.15;

  /** Below this many rows, what columns have in common is chance. */
  private static final int ENOUGH_ROWS = 4;

  private static final int MAX_COLUMNS = 40;

  private final TableGuess.Shape shape;
  private final List<String> header;
  private final List<ColumnProfile> columns;
  private final boolean mayRefuse;
  private final GuessReport report;

  record Pair(ColumnProfile source, ColumnProfile target) {
    double overlap() {
      return source.overlap(target);
    }

    boolean isAlike() {
      return source.isLike(target);
    }

    /** The flag that chooses these columns. */
    String flag() {
      return flag("source", "target");
    }

    String flag(String from, String to) {
      return "--columns " + from + "=" + (source.index + 1) + "," + to + "=" + (target.index + 1);
    }

    boolean has(int column) {
      return source.index == column || target.index == column;
    }
  }

  LinkEnds(TableGuess.Shape shape, boolean mayRefuse, GuessReport report) {
    this.shape = shape;
    this.header = shape.header();
    this.columns = shape.columns(header.isEmpty() ? MAX_COLUMNS : header.size());
    this.mayRefuse = mayRefuse;
    this.report = report;
  }

  static boolean namesEnds(List<String> cells) {
    return HeaderWords.column(cells, HeaderWords.SOURCE) >= 0
        && HeaderWords.column(cells, HeaderWords.TARGET) >= 0;
  }

  Pair find() {
    if (namesEnds(header)) {
      return checked(named());
    }
    List<Integer> twins = HeaderWords.twins(header);
    Pair pair = twins.isEmpty() ? null : pair(twins.get(0), twins.get(1));
    return turned(pair != null && pair.isAlike() ? pair : checked(byPlace()));
  }

  private Pair pair(int source, int target) {
    return new Pair(shape.data().column(source), shape.data().column(target));
  }

  /** Of several columns with a role's word, those that fit each other. */
  private Pair named() {
    List<Pair> all = new ArrayList<>();
    for (int source : HeaderWords.columns(header, HeaderWords.SOURCE)) {
      HeaderWords.columns(header, HeaderWords.TARGET)
          .forEach(target -> all.add(pair(source, target)));
    }
    List<Pair> alike = all.stream().filter(Pair::isAlike).toList();
    List<Pair> overlapping = alike.stream().filter(pair -> pair.overlap() > 0).toList();
    List<Pair> best =
        !overlapping.isEmpty() ? overlapping : !alike.isEmpty() ? alike : all.subList(0, 1);
    for (Pair other : best) {
      if (!sameGraph(best.get(0), other) && mayRefuse) {
        throw ambiguous(best.get(0), other);
      }
    }
    return best.get(0);
  }

  /** As with the ids and the names of the same nodes. */
  private static boolean sameGraph(Pair one, Pair other) {
    return oneToOne(one.source, other.source) && oneToOne(one.target, other.target);
  }

  private static boolean oneToOne(ColumnProfile one, ColumnProfile other) {
    Multimap<String, String> names = HashMultimap.create();
    for (int row = 0; row < one.cells.size(); row++) {
      names.put(one.cells.get(row), other.cells.get(row));
    }
    return names.size() == names.keySet().size();
  }

  /** The first two columns, passing over those that cannot be ends while two others remain. */
  private Pair byPlace() {
    List<ColumnProfile> left = new ArrayList<>(columns);
    int weight = HeaderWords.column(header, HeaderWords.WEIGHT);
    left.removeIf(column -> column.index == weight);
    if (left.size() < 2) {
      throw report.refusal(
          "has the header "
              + shape.headerText()
              + ", which lacks a source or a target; name the columns with --columns source,target");
    }
    List<Predicate<ColumnProfile>> misfits =
        List.of(
            column -> column.content == ColumnProfile.Content.EMPTY,
            this::numbersRows,
            column -> !column.holdsNames(),
            column -> isNamed(column, HeaderWords.TIME),
            column -> isNamed(column, HeaderWords.RELATION),
            LinkEnds::isArrow);
    for (Predicate<ColumnProfile> misfit : misfits) {
      if (left.stream().filter(misfit.negate()).count() >= 2) {
        left.removeIf(misfit);
      }
    }
    return new Pair(left.get(0), left.get(1));
  }

  private boolean isNamed(ColumnProfile column, List<String> role) {
    return !header.isEmpty() && role.contains(HeaderWords.plain(header.get(column.index)));
  }

  private boolean numbersRows(ColumnProfile column) {
    if (!header.isEmpty() && HeaderWords.namesRowNumbers(header.get(column.index))) {
      return true;
    }
    return column.index == 0
        && column.countsRows()
        && columns.size() > 2
        && columns.get(1).isLike(columns.get(2))
        && (!columns.get(1).isNumeric()
            || (shape.calls(0, "id") && column.overlap(columns.get(1)) == 0));
  }

  static boolean isArrow(ColumnProfile column) {
    return column.shareMatching("<?[-=]{1,2}>|<[-=]{1,2}|--|[>→↔←]") == 1;
  }

  /** The header names only one end or has the target first, or an arrow points back. */
  private Pair turned(Pair pair) {
    boolean back =
        header.isEmpty()
            ? columns.stream().anyMatch(column -> column.shareMatching("<[-=]{1,2}|←") == 1)
            : HeaderWords.column(header, HeaderWords.TARGET) == pair.source.index
                || HeaderWords.column(header, HeaderWords.SOURCE) == pair.target.index
                || HeaderWords.areEnds(
                    header.get(pair.target.index), header.get(pair.source.index));
    return back ? new Pair(/* source= */ pair.target, /* target= */ pair.source) : pair;
  }

  /** A guess whose ends have no name in common gives way to two columns that clearly have. */
  private Pair checked(Pair guess) {
    if (shape.data().rows().size() < ENOUGH_ROWS && guess.isAlike()) {
      return guess;
    }
    refuseRowNumbers(guess);
    if (guess.isAlike() && guess.overlap() > 0) {
      return guess;
    }
    Optional<Pair> rival =
        pairs()
            .filter(Pair::isAlike)
            .filter(pair -> !(pair.has(guess.source.index) && pair.has(guess.target.index)))
            .filter(pair -> pair.overlap() >= CLEAR_OVERLAP || isTriple(guess, pair))
            .max(Comparator.comparingDouble(Pair::overlap));
    if (rival.isEmpty()) {
      return guess;
    }
    Pair better = rival.get();
    boolean numbers = better.source.isNumeric();
    boolean named =
        namesEnds(header)
            && guess.source.holdsNames()
            && guess.target.holdsNames()
            && !guess.source.holdsTimes();
    if (named && (numbers || guess.isAlike()) && !isConstant(guess)) {
      // Numbers overlap by chance, and attributes of both ends overlap too.
      return guess;
    }
    if (!numbers
        || isTriple(guess, better)
        || guess.source.holdsTimes()
        || !guess.source.holdsNames()) {
      boolean attributes =
          guess.isAlike()
              && !better.has(guess.source.index)
              && !better.has(guess.target.index)
              && !isConstant(guess);
      if (!attributes) {
        return better;
      }
    }
    if (mayRefuse
        && (!numbers
            || (guess.isAlike()
                && better.overlap() >= 3 * CLEAR_OVERLAP
                && better.target.values.size() > 5))) {
      throw ambiguous(guess, better);
    }
    return guess;
  }

  /** A column such as the source of the data has one or two values. */
  private static boolean isConstant(Pair pair) {
    return Math.min(pair.source.values.size(), pair.target.values.size()) <= 2
        && pair.source.cells.size() > 2 * ENOUGH_ROWS;
  }

  /**
   * Head, relation, tail: the guessed targets are a few words, between two columns that are alike.
   */
  private static boolean isTriple(Pair guess, Pair other) {
    ColumnProfile middle = guess.target;
    return other.source.index == guess.source.index
        && other.target.index == middle.index + 1
        && !middle.isNumeric()
        && !(middle.isUnique() && guess.source.countsRows())
        && guess.overlap() == 0
        && (middle.values.size() * 2 <= other.target.values.size()
            || (middle.values.size() <= other.target.values.size() && other.overlap() > 0)
            || sharePrefix(other, middle));
  }

  private static boolean sharePrefix(Pair ends, ColumnProfile middle) {
    String prefix =
        StringUtils.getCommonPrefix(
            Sets.union(ends.source.values, ends.target.values).toArray(String[]::new));
    return prefix.length() > 1 && middle.share(cell -> cell.startsWith(prefix)) < 0.1;
  }

  /**
   * Among numbers, a first column that counts the rows may be their index, or each node's one link.
   */
  private void refuseRowNumbers(Pair guess) {
    if (mayRefuse
        && !namesEnds(header)
        && guess.source.index == 0
        && guess.source.countsRows()
        && columns.size() > 2
        && guess.source.cells.size() >= 2 * ENOUGH_ROWS
        && !guess.target.isUnique()
        && columns.get(1).isLike(columns.get(2))
        && columns.get(1).overlap(columns.get(2)) >= 3 * CLEAR_OVERLAP) {
      throw ambiguous(guess, new Pair(columns.get(1), columns.get(2)));
    }
  }

  private Stream<Pair> pairs() {
    List<ColumnProfile> names =
        columns.stream()
            .filter(column -> column.holdsNames() && column.values.size() > 2)
            .limit(MAX_COLUMNS)
            .toList();
    return Lists.cartesianProduct(names, names).stream()
        .map(two -> new Pair(two.get(0), two.get(1)))
        .filter(pair -> pair.source.index < pair.target.index);
  }

  private BadInputException ambiguous(Pair one, Pair other) {
    return report.refusal(
        "has several columns that could be the ends of its links; choose with %s or %s"
            .formatted(other.flag(), one.flag()));
  }
}
