package io.girank.input.recognise;

import io.girank.input.Separator;
import io.girank.input.decode.table.TableDialect;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the web addresses in a list, or among a table's columns. */
final class AddressColumn {
  private static final List<String> WORDS =
      List.of("url", "urls", "uri", "href", "address", "link", "bookmark", "resource", "page");
  private static final Pattern ADDRESS = Pattern.compile("(?is)[a-z][a-z0-9+.-]*://.*");

  private final FirstLines head;
  private final Hints hints;
  private final GuessReport report;
  private final NamedColumns named;

  AddressColumn(FirstLines head, Hints hints, GuessReport report) {
    this.head = head;
    this.hints = hints;
    this.report = report;
    this.named = new NamedColumns(hints.columns());
  }

  TableDialect find() {
    Optional<Separator> separator = hints.separator().or(this::afterLoneHeader);
    TableGuess.Shape shape = shape(separator);
    if (separator.isEmpty() && cutsAddresses(shape)) {
      shape = shape(Optional.of(Separator.TAB));
    }
    int column = column(shape);
    if (shape.header().isEmpty() && shape.table().width() > 1) {
      report.assume(
          "has no header, so its addresses are taken from column "
              + (column + 1)
              + "; --separator tab reads whole lines");
    }
    return shape.table().withColumns(List.of(column));
  }

  /** Below a header such as {@code url,} a comma at a row's end is no part of its address. */
  private Optional<Separator> afterLoneHeader() {
    return Stream.of(Separator.COMMA, Separator.SEMICOLON)
        .filter(
            separator ->
                head.lines().get(0).text().matches("[\\w\" ]+" + separator.character() + "+"))
        .findFirst();
  }

  private TableGuess.Shape shape(Optional<Separator> separator) {
    Optional<Boolean> header =
        hints
            .header()
            .or(
                () ->
                    head.lines().get(0).text().contains("://")
                        ? Optional.of(false)
                        : Optional.empty());
    Hints given =
        new Hints(
            hints.format(),
            hints.charset(),
            separator,
            hints.quoting(),
            header,
            hints.columns(),
            false,
            false);
    return new TableGuess(head, given, false, report)
        .find(
            1,
            cells ->
                cells.stream().noneMatch(AddressColumn::isAddress)
                    && (named.namesHeader(cells) || HeaderWords.column(cells, WORDS) >= 0));
  }

  /** Addresses may hold commas and semicolons, but hardly the same number in every line. */
  private static boolean cutsAddresses(TableGuess.Shape shape) {
    Sample data = shape.data();
    if (shape.table().width() == 1) {
      return true;
    }
    return shape.header().isEmpty()
        && data.separator() != Separator.TAB
        && data.column(0).share(AddressColumn::isAddress) >= 0.5
        && (data.rows().size() < 2
            || data.share(row -> row.cells().size() == shape.table().width()) < 1);
  }

  private int column(TableGuess.Shape shape) {
    if (named.roles().has("resource")) {
      return Objects.requireNonNull(named.resolve(shape.table(), report).get("resource"));
    }
    List<Integer> filled =
        IntStream.range(0, shape.table().width())
            .filter(column -> shape.data().any(column, AddressColumn::isAddress))
            .boxed()
            .toList();
    List<Integer> headed = HeaderWords.columns(shape.header(), WORDS);
    Optional<Integer> found =
        headed.stream()
            .filter(column -> filled.contains(column) || shape.data().rows().isEmpty())
            .findFirst();
    if (found.isPresent()) {
      return found.get();
    }
    List<Integer> likely =
        filled.size() < 2
            ? filled
            : filled.stream()
                .filter(
                    column -> shape.data().column(column).share(AddressColumn::isAddress) >= 0.5)
                .toList();
    if (likely.size() != 1) {
      throw report.refusal(
          filled.isEmpty()
              ? "has no web addresses; give a list or a column of them, each with its http:// or https://"
              : "has web addresses in several columns; name the one to fetch url in a header, or give only that column");
    }
    return likely.get(0);
  }

  private static boolean isAddress(String cell) {
    return ADDRESS.matcher(cell).matches();
  }
}
