package io.girank.input.recognise;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.girank.input.ColumnRoles;
import io.girank.input.Format;
import io.girank.input.Quoting;
import io.girank.input.ReadSettings;
import io.girank.input.Separator;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;

/**
 * What the user said about a file. It overrides any guess.
 *
 * @param header whether a table's first full row is a header
 */
public record Hints(
    Optional<Format> format,
    Optional<Charset> charset,
    Optional<Separator> separator,
    Optional<Quoting> quoting,
    Optional<Boolean> header,
    ColumnRoles columns,
    boolean weighted,
    boolean undirected) {

  /** Nothing but, perhaps, the charset. */
  public static Hints of(Optional<Charset> charset) {
    return new Hints(
        Optional.empty(),
        charset,
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        ColumnRoles.of(List.of()),
        false,
        false);
  }

  /** What the settings say about the main input. */
  public static Hints of(ReadSettings settings) {
    return new Hints(
        settings.format(),
        settings.encoding(),
        settings.separator(),
        settings.quoting(),
        settings.header(),
        settings.columns(),
        settings.weighted(),
        settings.links().undirected());
  }

  /**
   * These hints for a table that girank itself turns into CSV, where the dialect is known.
   *
   * @param named whether the table's format names its columns, so that it surely has a header
   */
  public Hints forOwnCsv(boolean named) {
    return forOwnText(Separator.COMMA, Quoting.DOUBLE, named);
  }

  /** These hints for the rows of a query. */
  public Hints forSqlRows() {
    return forOwnText(Separator.TAB, Quoting.SQL, true);
  }

  private Hints forOwnText(Separator between, Quoting quotes, boolean named) {
    Optional<Boolean> headed = named ? Optional.of(true) : header;
    return with(Optional.of(UTF_8), Optional.of(between), Optional.of(quotes), headed);
  }

  Hints with(
      Optional<Charset> text,
      Optional<Separator> between,
      Optional<Quoting> quotes,
      Optional<Boolean> headed) {
    return new Hints(format, text, between, quotes, headed, columns, weighted, undirected);
  }

  NamedColumns named() {
    return new NamedColumns(columns);
  }

  boolean sqlRows() {
    return quoting.equals(Optional.of(Quoting.SQL));
  }
}
