package io.girank.input.recognise;

import io.girank.input.ColumnRoles;
import io.girank.input.Separator;
import io.girank.input.decode.Excerpt;
import io.girank.input.decode.table.TableDialect;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the source, target and weight of an edge table. */
final class LinkColumns {
  static final String FOR_TAGS =
      "; rank it with socialrank, adaptedrank or folkrank, or take two columns of a table as links"
          + " with --columns source,target";
  static final String UNUSED_WEIGHTS =
      "has a third column, which is not used; --weighted reads it as the links' weights";

  private final Hints hints;
  private final GuessReport report;
  private final NamedColumns named;

  LinkColumns(Hints hints, GuessReport report) {
    this.hints = hints;
    this.report = report;
    this.named = new NamedColumns(hints.columns());
  }

  static boolean namesEnds(List<String> cells) {
    return HeaderWords.column(cells, HeaderWords.SOURCE) >= 0
        && HeaderWords.column(cells, HeaderWords.TARGET) >= 0;
  }

  TableDialect find(TableGuess guess, String banner) {
    TableGuess.Shape shape =
        guess.find(
            2,
            cells -> named.namesHeader(cells) || namesEnds(cells) || TagColumns.namesRoles(cells));
    TableDialect table = shape.table();
    if (table.width() < 2) {
      throw report.refusal(
          "has no line with a source and a target; separate them by a tab, comma, semicolon or"
              + " spaces, or name the --format");
    }
    if (!named.roles().forLinks() && isMatrix(shape)) {
      throw report.refusal(
          "is an adjacency matrix; save it as a list with a source and a target in each row");
    }
    List<Integer> columns =
        new ArrayList<>(
            named.roles().forLinks()
                ? named.resolve(ColumnRoles.OF_LINKS, table, report)
                : ends(shape));
    int weight = columns.size() > 2 ? columns.remove(2) : weightColumn(shape, columns);
    if (shape.header().isEmpty() && hints.header().isEmpty()) {
      noticeLoneFirstRow(shape.data(), columns);
    }
    if (hints.weighted()) {
      columns.add(weight);
    } else if (shape.data().share(row -> !row.cell(weight).isEmpty()) >= 0.5) {
      report.assume(
          weight == 2 && shape.data().numeric(weight)
              ? UNUSED_WEIGHTS
              : "has further columns, such as column "
                  + (weight + 1)
                  + ", which are not used"
                  + (shape.data().numeric(weight) ? "; --weighted reads that one as weights" : ""));
    }
    if (banner.matches("%\\s*bip\\b.*")) {
      report.assume("is bipartite, but equal numbers in its two columns are read as one node");
    } else if (banner.matches("%\\s*sym\\b.*")) {
      report.assume("lists each undirected link once, so it needs --undirected to go both ways");
    }
    return table.withColumns(List.copyOf(columns));
  }

  /** The same names stand along the top, after an empty corner, and down the left side. */
  private static boolean isMatrix(TableGuess.Shape shape) {
    List<List<String>> rows =
        Stream.concat(
                Stream.of(shape.header()), shape.data().rows().stream().map(Sample.Row::cells))
            .filter(cells -> !cells.isEmpty())
            .toList();
    return rows.size() > 2
        && rows.size() <= rows.get(0).size()
        && rows.get(0).get(0).isEmpty()
        && IntStream.range(1, rows.size())
            .allMatch(i -> rows.get(i).get(0).equals(rows.get(0).get(i)))
        && shape.data().below(0).numeric(1);
  }

  /** Names that occur nowhere below may be a header in words that are not on our lists. */
  private void noticeLoneFirstRow(Sample data, List<Integer> ends) {
    if (data.rows().size() < 3) {
      return;
    }
    List<String> names = ends.stream().map(data.rows().get(0)::cell).toList();
    if (names.stream().noneMatch(name -> name.isEmpty() || Sample.isNumber(name))
        && !HeaderWords.recur(
            names, data.below(0).rows().stream().flatMap(row -> ends.stream().map(row::cell)))) {
      report.assume(
          "starts with '"
              + Excerpt.of(String.join(", ", names))
              + "', which is read as a link; --header yes skips it as a header");
    }
  }

  private List<Integer> ends(TableGuess.Shape shape) {
    List<String> header = shape.header();
    if (namesEnds(header)) {
      if (hints.header().isEmpty() && HeaderWords.resembles(header, shape.data())) {
        report.assume(
            "starts with "
                + shape.headerText()
                + ", which is taken for a header though nodes have such names; --header no reads it as a link");
      }
      return List.of(
          HeaderWords.column(header, HeaderWords.SOURCE),
          HeaderWords.column(header, HeaderWords.TARGET));
    }
    boolean movieLensTags =
        shape.table().separator() == Separator.COLONS
            && shape.table().width() == 4
            && !shape.data().numeric(2);
    if (hints.format().isEmpty() && (movieLensTags || TagColumns.namesRoles(header))) {
      throw report.refusal("is a tagging file of users, tags and resources" + FOR_TAGS);
    }
    // Passes over the unnamed index that pandas writes, and a weight that comes first.
    int weight = HeaderWords.column(header, HeaderWords.WEIGHT);
    List<Integer> ends =
        IntStream.range(0, header.size())
            .filter(column -> !header.get(column).isEmpty() && column != weight)
            .limit(2)
            .boxed()
            .toList();
    if (ends.size() < 2 && weight >= 0) {
      throw report.refusal(
          "has the header "
              + shape.headerText()
              + ", which lacks a source or a target; name the columns with --columns source,target");
    }
    if (ends.size() < 2) {
      int first = shape.data().firstFilledColumn();
      ends = List.of(first, first + 1);
    }
    if (shape.guessedHeader()) {
      report.assume(
          "starts with "
              + shape.headerText()
              + ", which is taken for a header, with links from column "
              + (ends.get(0) + 1)
              + " to column "
              + (ends.get(1) + 1)
              + "; --header no or --columns says otherwise");
    }
    return ends;
  }

  private static int weightColumn(TableGuess.Shape shape, List<Integer> ends) {
    int column = HeaderWords.column(shape.header(), HeaderWords.WEIGHT);
    return column >= 0 && !ends.contains(column) ? column : Collections.max(ends) + 1;
  }
}
