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
record AddressColumn(FirstLines head, Hints hints, GuessReport report) {
  private static final List<String> WORDS =
      List.of("url", "urls", "uri", "href", "address", "link", "bookmark", "resource", "page");
  private static final Pattern ADDRESS = Pattern.compile("(?is)[a-z][a-z0-9+.-]*://.*");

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
    String first = head.lines().get(0).text();
    return Stream.of(Separator.COMMA, Separator.SEMICOLON)
        .filter(separator -> first.matches("[\\w\" ]+" + separator.character() + "+"))
        .findFirst();
  }

  private TableGuess.Shape shape(Optional<Separator> separator) {
    boolean startsWithAddress = head.lines().get(0).text().contains("://");
    Optional<Boolean> header =
        startsWithAddress ? Optional.of(hints.header().orElse(false)) : hints.header();
    Hints given = hints.with(hints.charset(), separator, hints.quoting(), header);
    return new TableGuess(head, given, false, report).find(1, this::isHeader);
  }

  private boolean isHeader(List<String> cells) {
    return cells.stream().noneMatch(AddressColumn::isAddress)
        && (hints.named().namesHeader(cells) || HeaderWords.column(cells, WORDS) >= 0);
  }

  /** Addresses may hold commas and semicolons, but hardly the same number in every line. */
  private static boolean cutsAddresses(TableGuess.Shape shape) {
    Sample data = shape.data();
    if (shape.table().width() == 1) {
      return true;
    }
    return shape.header().isEmpty()
        && data.separator() != Separator.TAB
        && isMostlyAddresses(data.column(0))
        && (data.rows().size() < 2
            || data.share(row -> row.cells().size() == shape.table().width()) < 1);
  }

  private int column(TableGuess.Shape shape) {
    if (hints.columns().has("resource")) {
      return Objects.requireNonNull(hints.named().resolve(shape.table(), report).get("resource"));
    }
    Sample data = shape.data();
    List<Integer> filled =
        IntStream.range(0, shape.table().width())
            .filter(column -> data.any(column, AddressColumn::isAddress))
            .boxed()
            .toList();
    for (int column : HeaderWords.columns(shape.header(), WORDS)) {
      if (filled.contains(column) || data.rows().isEmpty()) {
        return column;
      }
    }
    List<Integer> likely =
        filled.stream()
            .filter(column -> filled.size() < 2 || isMostlyAddresses(data.column(column)))
            .toList();
    if (likely.size() != 1) {
      throw report.refusal(
          filled.isEmpty()
              ? "has no web addresses; give a list or a column of them, each with its http:// or https://"
              : "has web addresses in several columns; name the one to fetch url in a header, or give only that column");
    }
    return likely.get(0);
  }

  private static boolean isMostlyAddresses(ColumnProfile column) {
    return column.share(AddressColumn::isAddress) >= 0.5;
  }

  private static boolean isAddress(String cell) {
    return ADDRESS.matcher(cell).matches();
  }
}
