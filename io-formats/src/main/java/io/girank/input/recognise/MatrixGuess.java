package io.girank.input.recognise;

import static io.girank.input.recognise.HeaderWords.plain;

import com.google.common.collect.Iterables;
import io.girank.input.Format;
import io.girank.input.decode.Encoding;
import io.girank.input.decode.table.DecimalMark;
import io.girank.input.decode.table.NumberCells;
import io.girank.input.decode.table.TableDialect;
import io.girank.input.recognise.RowMeaning.Trait;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Knows the tables whose rows are no links: an adjacency matrix, and an edge index with a link in
 * each column.
 */
final class MatrixGuess {
  /** Up to this size, a square of numbers may well be a few links with further columns. */
  private static final int SMALL = 5;

  private final Sample sample;
  private final boolean whole;
  private final Hints hints;
  private final GuessReport report;
  private final int titles;
  private final int firstColumn;
  private final DecimalMark mark;

  /** The rows below any title, without empty columns to their left and right. */
  private final List<List<String>> rows;

  private MatrixGuess(Sample sample, boolean whole, Hints hints, GuessReport report) {
    this.sample = sample;
    this.whole = whole;
    this.hints = hints;
    this.report = report;
    int width = sample.width(2);
    Predicate<Sample.Row> aboveTable =
        row -> row.filled() < 2 || row.cells().size() < width - 1 || isTitle(row);
    titles = (int) sample.rows().stream().takeWhile(aboveTable).count();
    Sample table = sample.below(titles - 1);
    firstColumn = table.firstFilledColumn();
    mark = TableGuess.decimalMark(table);
    int end = table.rows().stream().mapToInt(Sample.Row::length).max().orElse(0);
    rows =
        table.rows().stream()
            .map(row -> row.cells().stream().limit(end).skip(firstColumn))
            .map(cells -> cells.map(NumberCells::whole).toList())
            .toList();
  }

  /** A spreadsheet pads a title with empty cells. */
  private static boolean isTitle(Sample.Row row) {
    return row.length() * 2 <= row.cells().size()
        && row.cells().stream().noneMatch(Sample::isNumber);
  }

  /** The schema of a table that is of either format by its cells, or by the user's word. */
  static Optional<FileSchema> of(
      TableGuess guess, Encoding encoding, Hints hints, GuessReport report) {
    MatrixGuess table = new MatrixGuess(guess.likeliest(), guess.head().isWhole(), hints, report);
    if (table.rows.size() < 2 || table.rows.get(1).size() < 2) {
      if (hints.format().isPresent()) {
        throw report.refusal("has fewer than two rows and columns; check --format");
      }
      return Optional.empty();
    }
    Optional<Set<Trait>> matrix =
        hints.format().equals(Optional.of(Format.EDGE_INDEX)) ? Optional.empty() : table.matrix();
    if (matrix.isPresent()) {
      return Optional.of(table.schema(Format.MATRIX, encoding, guess.head(), 0, matrix.get()));
    }
    int header =
        hints.header().orElse(table.rows.size() > 2 && counts(table.rows.get(0), "", 0)) ? 1 : 0;
    return hints.format().isPresent() || table.isEdgeIndex(header)
        ? Optional.of(table.schema(Format.EDGE_INDEX, encoding, guess.head(), header, Set.of()))
        : Optional.empty();
  }

  /**
   * Refuses a table whose guessed ends are plainly entries of a matrix, though it is not laid out
   * as one.
   */
  static void refuseIrregular(TableGuess.Shape shape, LinkEnds.Pair ends, GuessReport report) {
    if (shape.table().width() < 4
        || LinkEnds.namesEnds(shape.header())
        || !ends.target().isNumeric()) {
      return;
    }
    Sample data = shape.data();
    boolean zeros =
        data.rows().size() > 3
            && data.share(row -> Collections.frequency(row.cells(), "0") * 3 >= row.cells().size())
                >= 0.7
            && ends.source().share("0"::equals) >= 0.3
            && ends.target().share("0"::equals) >= 0.3;
    List<String> header = shape.header();
    boolean namesRecur =
        IntStream.range(0, Math.min(header.size(), Sample.MAX_CELLS))
            .filter(column -> !data.numeric(column))
            .limit(SMALL)
            .mapToObj(column -> data.column(column).values)
            .anyMatch(names -> header.stream().filter(names::contains).count() * 2 > header.size());
    if (zeros || namesRecur) {
      throw report.refusal(
          "looks like an adjacency matrix with stray cells; leave only a square of numbers, with any names above it and to its left. Or name the --columns source,target");
    }
  }

  private FileSchema schema(
      Format format, Encoding encoding, FirstLines head, int header, Set<Trait> traits) {
    long preamble = sample.rows().get(titles + header).line() - 1;
    if (titles > 0) {
      report.assume(
          "starts on line " + (preamble + 1) + ", so the lines above are skipped as a title");
    }
    TableDialect table =
        head.dialect(sample.separator(), sample.quoting(), mark, preamble)
            .withColumns(List.of(firstColumn));
    return new FileSchema(
        format, encoding, table, Numbering.NONE, RowMeaning.ofLinks(false, traits));
  }

  /** Two long rows of numbered nodes, or three of a length that no list of a few links has. */
  private boolean isEdgeIndex(int header) {
    List<List<String>> data = rows.subList(header, rows.size());
    int width = data.get(0).size();
    if (!whole
        || data.size() < 2
        || data.size() > 3
        || width <= (data.size() == 2 ? 4 : 7)
        || data.stream().anyMatch(row -> row.size() != width)) {
      return false;
    }
    ColumnProfile sources = new ColumnProfile(0, data.get(0));
    ColumnProfile targets = new ColumnProfile(1, data.get(1));
    if (sources.share(ColumnProfile::isWhole) < 1 || targets.share(ColumnProfile::isWhole) < 1) {
      return false;
    }
    // A node lists each of its targets once, and a link's further columns are few.
    if (width <= SMALL + 1 && sources.overlap(targets) < 0.3) {
      return false;
    }
    if (sources.isUnique() && targets.isUnique()) {
      throw report.refusal(
          "has few long rows; read them as the sources and the targets with --format edge-index, or each as a node and its targets with --format adjacency");
    }
    return true;
  }

  private Optional<Set<Trait>> matrix() {
    boolean told = hints.format().isPresent();
    List<String> top = rows.get(0);
    List<List<String>> below = rows.subList(1, rows.size());
    int width = below.get(0).size();
    if (!told && (width < 3 || rows.size() < 3 || !areEntries(below, 1))) {

      return Optional.empty();
    }
    List<String> side = below.stream().map(row -> row.get(0)).toList();
    boolean noCorner =
        top.size() == width - 1
            || (width == Sample.MAX_CELLS && Collections.indexOfSubList(top, side) == 0)
            || (top.size() == width
                && top.get(width - 1).isEmpty()
                && !top.get(0).isEmpty()
                && !isEntry(side.get(0)));
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    boolean header = hints.header().orElse(true);
    if (header
        && (noCorner || !Sample.isNumber(top.get(0)))
        && namesBothSides(
            noCorner ? top.subList(0, width - 1) : top.subList(1, top.size()), side, traits)) {
      traits.addAll(
          noCorner
              ? Set.of(Trait.ROW_NAMES, Trait.COLUMN_NAMES, Trait.NO_CORNER)
              : Set.of(Trait.ROW_NAMES, Trait.COLUMN_NAMES));
    } else if (!namesOneSideOrNone(traits) || (!told && LinkEnds.namesEnds(top))) {
      return Optional.empty();
    }
    boolean corner =
        traits.contains(Trait.ROW_NAMES) && traits.contains(Trait.COLUMN_NAMES) && !noCorner;
    if (MatrixDirection.columnsAreSources(corner ? top.get(0) : "", hints, report)) {
      traits.add(Trait.COLUMN_LINKS_TO_ROW);
    }
    return Optional.of(traits);
  }

  private boolean namesBothSides(List<String> top, List<String> side, Set<Trait> traits) {
    boolean told = hints.format().isPresent();
    boolean square = whole ? side.size() == top.size() : side.size() <= top.size();
    long shared = side.stream().filter(top::contains).count();
    boolean numbered = side.stream().allMatch(this::isEntry);
    boolean emptyCorner = rows.get(0).get(0).isEmpty();
    boolean sparse = zeros(rows.subList(1, rows.size()), 1) >= 0.3;
    if (square
        && shared < side.size()
        && renames(top, side)
        && (!numbered || top.size() > 3 || sparse)) {
      traits.add(Trait.COLUMNS_AS_ROWS);
      return true;
    }
    boolean same = shared == side.size() && square;
    boolean distinct = new HashSet<>(side).size() == side.size();
    boolean mostlyShared = shared > 1 && shared * 2 > Math.min(side.size(), top.size());
    // Numbers recur by chance, so they need more to show for it.
    if (mostlyShared
        && (!numbered
            || (distinct && (same ? top.size() > 2 || emptyCorner : top.size() > 3 && sparse)))) {
      Stream<String> last = Stream.of(Iterables.getLast(top), Iterables.getLast(side));
      if (!told && last.anyMatch(name -> name.matches("(?i)(grand )?totals?|all|sum"))) {
        throw report.refusal(
            "is an adjacency matrix whose last row or column looks like totals; remove the totals, or read them as a node with --format matrix");
      }
      return true;
    }
    boolean twoKinds =
        !numbered
            && (told || !LinkEnds.namesEnds(rows.get(0)))
            && distinct
            && !top.stream().allMatch(this::isEntry);
    if (twoKinds
        && !told
        && top.size() > 2
        && sparse
        && rows.stream().skip(1).anyMatch(row -> row.contains("0"))) {
      throw report.refusal(
          "looks like a matrix whose rows and columns have different names; link each row to its columns with --format matrix, and add --undirected for both ways");
    }
    return told && (emptyCorner || twoKinds);
  }

  /**
   * R and pandas number columns that have no names, and R respells those that are no identifiers.
   */
  private static boolean renames(List<String> top, List<String> side) {
    return counts(top, "V", 1)
        || counts(top, "X", 1)
        || (counts(top, "", 0) && !ColumnProfile.isWhole(side.get(0)))
        || IntStream.range(0, side.size())
            .allMatch(i -> plain(top.get(i)).matches("x?" + Pattern.quote(plain(side.get(i)))));
  }

  private static boolean counts(List<String> cells, String prefix, int first) {
    return IntStream.range(0, cells.size())
        .allMatch(i -> cells.get(i).equals(prefix + (first + i)));
  }

  private boolean namesOneSideOrNone(Set<Trait> traits) {
    List<String> top = rows.get(0);
    boolean rowNames = rows.stream().noneMatch(row -> isEntry(row.get(0)));
    boolean topNames =
        !top.stream().allMatch(this::isEntry) || (counts(top, "", 0) && rows.size() != top.size());
    boolean header = hints.header().orElse(!rowNames && topNames);
    if (rowNames) {
      traits.addAll(Set.of(Trait.ROW_NAMES, Trait.COLUMNS_AS_ROWS));
    }
    if (header) {
      traits.add(Trait.COLUMN_NAMES);
    }
    List<List<String>> data = rows.subList(header ? 1 : 0, rows.size());
    int from = rowNames ? 1 : 0;
    if (hints.format().isPresent()) {
      return true;
    }
    if (!areEntries(data, from)
        || data.stream().anyMatch(row -> row.size() != top.size() || row.contains(""))) {
      return false;
    }
    return isSquare(
        data.stream().map(row -> entries(row, from).toArray()).toArray(double[][]::new),
        zeros(data, from));
  }

  /** Whether numbers with no names to go by are a matrix. */
  private boolean isSquare(double[][] values, double zeros) {
    int size = values[0].length;
    if (size < 3 || (whole ? values.length != size : values.length > size)) {
      if (size > 10 && zeros >= 0.5 && values.length > 3) {
        throw report.refusal(
            "looks like an adjacency matrix, but is not square; check that it is whole, or name its rows and columns");
      }
      return false;
    }
    boolean noLoops = IntStream.range(0, values.length).allMatch(i -> values[i][i] == 0);
    boolean binary =
        Arrays.stream(values)
            .flatMapToDouble(Arrays::stream)
            .allMatch(value -> value == 0 || value == 1);
    boolean symmetric =
        IntStream.range(0, values.length)
            .allMatch(i -> IntStream.range(0, i).allMatch(j -> values[i][j] == values[j][i]));
    boolean fractions =
        Arrays.stream(values).anyMatch(row -> row[0] % 1 != 0)
            && Arrays.stream(values).anyMatch(row -> row[1] % 1 != 0);
    if (size == 3
        ? noLoops && (binary || symmetric || fractions)
        : noLoops
            || binary
            || fractions
            || (symmetric && zeros > 0)
            || (size > SMALL && zeros >= 0.3)) {
      return true;
    }
    if (noLoops || (size > 3 && zeros >= 0.15)) {
      throw report.refusal(
          "is a square of numbers; read it as an adjacency matrix with --format matrix, or its first two columns as links with --format edges");
    }
    return false;
  }

  private DoubleStream entries(List<String> row, int from) {
    return row.stream().skip(from).mapToDouble(cell -> NumberCells.entry(cell, mark));
  }

  private boolean isEntry(String cell) {
    return !Double.isNaN(NumberCells.entry(cell, mark));
  }

  /** A stray cell is left for the parser to name. */
  private boolean areEntries(List<List<String>> data, int from) {
    List<String> cells = data.stream().flatMap(row -> row.stream().skip(from)).toList();
    return cells.stream().filter(cell -> !isEntry(cell)).limit(cells.size() / 20 + 1).count()
        <= cells.size() / 20;
  }

  private double zeros(List<List<String>> data, int from) {
    return data.stream()
        .flatMapToDouble(row -> entries(row, from))
        .map(entry -> entry == 0 ? 1 : 0)
        .average()
        .orElse(0);
  }
}
