package io.girank.input.recognise;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import io.girank.input.ColumnRoles;
import io.girank.input.Format;
import io.girank.input.Separator;
import io.girank.input.decode.Encoding;
import io.girank.input.decode.Excerpt;
import io.girank.input.recognise.RowMeaning.ListForm;
import io.girank.input.recognise.RowMeaning.Trait;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds what the rows of a link table mean. */
final class LinkColumns {

  static final String UNUSED_WEIGHTS =
      "has a third column, which is not used; --weighted reads it as the links' weights";

  private static final Pattern WITH_VALUE = Pattern.compile(".+[,;|]\\d*\\.\\d+([eE]-?\\d+)?");

  private final TableGuess guess;
  private final Encoding encoding;
  private final Hints hints;
  private final GuessReport report;
  private final NamedColumns named;

  /** Whether the user has said nothing, so that the cells may contradict the guess. */
  private final boolean unaided;

  private final Set<Trait> traits = EnumSet.noneOf(Trait.class);

  LinkColumns(TableGuess guess, Encoding encoding, Hints hints, GuessReport report) {
    this.guess = guess;
    this.encoding = encoding;
    this.hints = hints;
    this.report = report;
    this.named = hints.named();
    this.unaided = hints.format().isEmpty() && !hints.columns().forLinks();
  }

  FileSchema adjacency() {
    TableGuess.Shape shape = guess.adjacency();
    boolean bothWays = LinkDirections.saysBothWays(guess.head(), shape.data());
    boolean colons = RowLengths.endInColons(shape.data());
    RowMeaning meaning =
        RowMeaning.ofLinks(bothWays, colons ? Set.of(Trait.SOURCE_HAS_SUFFIX) : Set.of());
    return shape.schema(Format.ADJACENCY, encoding, List.of(), meaning);
  }

  FileSchema find() {
    TableGuess.Shape shape =
        guess.find(
            2,
            cells ->
                named.namesHeader(cells)
                    || LinkEnds.namesEnds(cells)
                    || TagColumns.namesRoles(cells)
                    || CytoscapeTable.isHeader(cells)
                    || TagColumns.isZoteros(cells));
    if (shape.table().width() < 2) {
      throw report.refusal(
          "has no line with a source and a target; separate them by a tab, comma, semicolon or spaces, or name the --format");
    }
    boolean headless = shape.header().isEmpty();
    Optional<Numbering> counted =
        headless && hints.header().isEmpty()
            ? CountLine.of(shape.data(), guess.head().isWhole(), report)
            : Optional.empty();
    if (counted.isPresent()) {
      report.assume("starts with a line of counts, which is no link; --header no reads it as one");
      shape = guess.belowFirstRow(shape);
    }
    Optional<LinkEnds.Pair> oneCell =
        hints.columns().forLinks() ? Optional.empty() : CytoscapeTable.ends(shape);
    if (oneCell.isPresent()) {
      return cytoscape(shape, oneCell.get());
    }
    if (unaided) {
      refuseOtherTables(shape);
      if (headless
          && new RowLengths(shape.data(), guess.head().isWhole(), report)
              .areAdjacency(shape.table().width())) {
        if (hints.weighted()) {
          throw report.refusal(
              "has a node and its targets in each row, and no weights; leave out --weighted");
        }
        return adjacency();
      }
    } else if (headless) {
      traits.add(Trait.ANY_WIDTH);
    }
    return schema(shape, counted.orElse(Numbering.NONE));
  }

  private FileSchema cytoscape(TableGuess.Shape shape, LinkEnds.Pair ends) {
    List<Integer> columns = new ArrayList<>(List.of(ends.source().index, ends.target().index));
    weigh(shape, ends, Map.of(), columns, false);
    traits.add(Trait.ENDS_IN_ONE_CELL);
    int direction = LinkDirections.column(shape, ends);
    int relation = CytoscapeTable.interaction(shape.header());
    RowMeaning meaning =
        new RowMeaning(false, direction, relation, "", "", ListForm.NONE, Set.copyOf(traits));
    return shape.schema(Format.EDGES, encoding, columns, meaning);
  }

  private void refuseOtherTables(TableGuess.Shape shape) {
    List<String> header = shape.header();

    Predicate<Sample.Row> cutsBrackets =
        row ->
            row.cells().size() > 1
                && Stream.of(row.cell(0), row.cell(1)).anyMatch(QuoteGuess::isFragment);
    if (shape.data().rows().size() > 2 && shape.data().share(cutsBrackets) >= 0.5) {
      throw report.refusal(
          "has names that are fragments of brackets; name its --separator, or read them as they are with --format edges");
    }
    if (LinkEnds.namesEnds(header)) {
      return;
    }
    boolean movieLensTags =
        shape.table().separator() == Separator.COLONS
            && shape.table().width() == 4
            && !shape.data().numeric(2);
    if (movieLensTags
        || TagColumns.isZoteros(header)
        || TagColumns.namesRoles(header)
        || TagColumns.isOneUsers(header, shape.data())) {
      throw report.holdsTags("of users, tags and resources");
    }
    ColumnProfile first = shape.data().column(0);
    ColumnProfile second = shape.data().column(1);
    boolean nodes =
        header.isEmpty()
            ? first.cells.size() > 3
                && first.countsRows()
                && second.isUnique()
                && !second.isNumeric()
                && !second.isLike(shape.data().column(2))
            : HeaderWords.isId(header.get(0))
                && HeaderWords.plain(header.get(1)).matches("label|title|name|tagvalue")
                && first.isUnique()
                && HeaderWords.twins(header).isEmpty();
    if (nodes) {
      report.looksLike(FileGuess.NODE_TABLE);
    }
  }

  private FileSchema schema(TableGuess.Shape shape, Numbering numbering) {
    Map<String, Integer> given =
        named.roles().forLinks() ? named.resolve(shape.table(), report) : Map.of();
    List<ColumnProfile> givenEnds =
        named.roles().ends().stream()
            .filter(given::containsKey)
            .map(given::get)
            .map(shape.data()::column)
            .toList();
    LinkEnds.Pair ends =
        given.isEmpty() ? guessEnds(shape) : new LinkEnds.Pair(givenEnds.get(0), givenEnds.get(1));
    List<Integer> columns = new ArrayList<>(List.of(ends.source().index, ends.target().index));
    int direction =
        given.containsKey(ColumnRoles.DIRECTION)
            ? given.get(ColumnRoles.DIRECTION)
            : LinkDirections.column(shape, ends);
    if (direction < 0 && !named.roles().forLinks() && !hints.undirected()) {
      LinkDirections.refuseUnknownWords(shape, ends, report);
    }
    traits.addAll(RowRepairs.of(shape, ends, hints, report));
    int relation =
        given.containsKey(ColumnRoles.RELATION)
            ? given.get(ColumnRoles.RELATION)
            : relation(shape, ends, direction);
    weigh(shape, ends, given, columns, relation < 0 && direction < 0);
    boolean sides =
        named.roles().has(ColumnRoles.SIDES.get(0)) || LinkDirections.saysBipartite(guess.head());
    List<String> spaces =
        given.isEmpty() ? LinkDirections.idSpaces(shape.header(), ends) : List.of();
    List<String> prefixes = sides ? List.of("L", "R") : spaces;
    if (unaided && prefixes.isEmpty() && LinkDirections.numbersTwoKinds(shape.header(), ends)) {
      throw report.refusal(
          "has the header %s, so equal numbers at the two ends may be different nodes; keep them apart and link them both ways with %s, or take them as one with %s"
              .formatted(shape.headerText(), ends.flag("left", "right"), ends.flag()));
    }
    ListForm list = list(shape, ends, given.isEmpty());
    boolean bothWays = sides || LinkDirections.saysBothWays(guess.head(), shape.data());
    String from = prefixes.isEmpty() ? "" : prefixes.get(0);
    String to = prefixes.isEmpty() ? "" : prefixes.get(1);
    RowMeaning meaning =
        new RowMeaning(bothWays, direction, relation, from, to, list, Set.copyOf(traits));
    return new FileSchema(
        Format.EDGES,
        encoding,
        shape.table().withColumns(List.copyOf(columns)),
        numbering,
        meaning);
  }

  private LinkEnds.Pair guessEnds(TableGuess.Shape shape) {
    LinkEnds.Pair ends = new LinkEnds(shape, unaided, report).find();
    if (unaided) {
      MatrixGuess.refuseIrregular(shape, ends, report);
    }
    List<String> header = shape.header();
    if (unaided
        && !LinkEnds.namesEnds(header)
        && shape.data().rows().size() > 1
        && report.role().isEmpty()) {
      boolean lists = ends.target().shareMatching("[\\d\\p{Punct} ]+") == 1;
      report.looksLike(
          ends.source().isUnique()
                  && ends.overlap() == 0
                  && !lists
                  && (!ends.isAlike() || !header.isEmpty())
              ? FileGuess.MAYBE_NODE_TABLE
              : shape.table().width() + " columns");
    }
    if (hints.header().isPresent()) {
      return ends;
    }
    if (header.isEmpty()) {
      doubtLoneFirstRow(shape.data(), ends);
    } else if (LinkEnds.namesEnds(header) && HeaderWords.resembles(header, shape.data())) {
      report.assume(
          "starts with "
              + shape.headerText()
              + ", which is taken for a header though nodes have such names; --header no reads it as a link");
    } else if (shape.guessedHeader()) {
      report.assume(
          "starts with %s, which is taken for a header, with links from column %s to column %s; --header no or --columns says otherwise"
              .formatted(shape.headerText(), ends.source().index + 1, ends.target().index + 1));
    }
    return ends;
  }

  /** Names that occur nowhere below may be a header in words that are not on our lists. */
  private void doubtLoneFirstRow(Sample data, LinkEnds.Pair ends) {
    if (data.rows().size() < 3) {
      return;
    }
    List<String> names = List.of(ends.source().cells.get(0), ends.target().cells.get(0));
    List<String> below =
        Stream.of(ends.source(), ends.target()).flatMap(end -> end.cells.stream().skip(1)).toList();
    if (names.stream().anyMatch(name -> name.isEmpty() || Sample.isNumber(name))
        || HeaderWords.recur(names, below.stream())) {
      return;
    }
    String start = "starts with '" + Excerpt.of(String.join(", ", names)) + "', ";
    Multiset<String> counts = HashMultiset.create(below);
    int source = ends.source().index;
    int target = ends.target().index;
    double linked =
        data.below(0)
            .share(row -> counts.count(row.cell(source)) + counts.count(row.cell(target)) > 2);
    if (unaided
        && data.rows().size() > 4
        && linked >= 0.9
        && names.stream().allMatch(name -> name.matches("[\\p{L}_ ]{3,}|[\\p{IsHan} ]+"))) {
      throw report.refusal(
          start
              + "which no other row has; skip it as a header with --header yes, or read it as a link with --header no");
    }
    report.assume(start + "which is read as a link; --header yes skips it as a header");
  }

  /** A column of words that the header calls so, or that stands between the ends. */
  private static int relation(TableGuess.Shape shape, LinkEnds.Pair ends, int direction) {
    boolean headless = shape.header().isEmpty();
    List<Integer> candidates =
        headless && ends.target().index == ends.source().index + 2
            ? List.of(ends.source().index + 1)
            : HeaderWords.columns(shape.header(), HeaderWords.RELATION);
    return candidates.stream()
        .filter(column -> !ends.has(column) && column != direction)
        .map(shape.data()::column)
        .filter(cells -> cells.holdsNames() && !LinkEnds.isArrow(cells))
        .filter(cells -> !cells.isNumeric() || !headless)
        .map(cells -> cells.index)
        .findFirst()
        .orElse(RowMeaning.NO_COLUMN);
  }

  private void weigh(
      TableGuess.Shape shape,
      LinkEnds.Pair ends,
      Map<String, Integer> given,
      List<Integer> columns,
      boolean restUnused) {
    int last = shape.table().width() - 1;
    boolean braces = !ends.has(last) && shape.data().column(last).shareMatching("(?s)\\{.*}") == 1;
    if (braces && !given.containsKey("weight")) {
      traits.add(Trait.ANY_WIDTH);
    }
    if (hints.weighted()) {
      if (braces && !given.containsKey("weight")) {
        traits.add(Trait.WEIGHT_IN_BRACES);
      }
      columns.add(
          given.containsKey("weight")
              ? given.get("weight")
              : braces ? last : WeightColumn.choose(shape, ends, report));
      return;
    }
    List<Integer> weights =
        braces && shape.data().any(last, cell -> cell.contains("weight"))
            ? List.of(last)
            : WeightColumn.candidates(shape, ends);
    int next = Collections.max(columns) + 1;
    if (!weights.isEmpty()) {
      report.assume(
          weights.get(0) == 2
              ? UNUSED_WEIGHTS
              : "has further columns, such as column "
                  + (weights.get(0) + 1)
                  + ", which are not used; --weighted reads weights from them");
    } else if (restUnused
        && !braces
        && shape.data().share(row -> !row.cell(next).isEmpty()) >= 0.5) {
      report.assume("has further columns, such as column " + (next + 1) + ", which are not used");
    }
  }

  private ListForm list(TableGuess.Shape shape, LinkEnds.Pair ends, boolean guessed) {
    if (named.roles().has(ColumnRoles.TARGETS)) {
      ListForm form = ListGuess.form(ends.target());
      return form.isList() ? form : new ListForm(",", false);
    }
    if (!guessed || traits.contains(Trait.WHOLE_FRACTIONS)) {
      return ListForm.NONE;
    }
    ColumnProfile sources = ends.source();
    if (sources.isUnique()
        && sources.share(WITH_VALUE.asMatchPredicate()) == 1
        && ends.target().share(WITH_VALUE.asMatchPredicate()) == 0) {
      traits.add(Trait.SOURCE_HAS_SUFFIX);
      sources =
          new ColumnProfile(
              sources.index, sources.cells.stream().map(RowMeaning::withoutSuffix).toList());
    }
    boolean plural =
        shape.calls(
            ends.target().index,
            ".*(targets|links|neighbou?rs|friends|children|references|ids|list)");
    return ListGuess.ofTargets(sources, ends.target(), plural, unaided, report);
  }
}
