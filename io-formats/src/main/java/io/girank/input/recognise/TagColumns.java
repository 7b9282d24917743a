package io.girank.input.recognise;

import io.girank.input.ColumnRoles;
import io.girank.input.Separator;
import io.girank.input.decode.table.TableDialect;
import java.util.List;
import java.util.stream.Stream;

/** Finds the user, tag and resource of a tagging table. */
final class TagColumns {
  static final String FOR_LINKS =
      "; rank it with pagerank, since this command needs a user, a tag and a resource in each row";

  private final Hints hints;
  private final GuessReport report;
  private final NamedColumns named;

  TagColumns(Hints hints, GuessReport report) {
    this.hints = hints;
    this.report = report;
    this.named = new NamedColumns(hints.columns());
  }

  static boolean namesRoles(List<String> cells) {
    return cells.size() >= 3 && !byHeader(cells).contains(-1);
  }

  private static List<Integer> byHeader(List<String> cells) {
    return Stream.of(HeaderWords.USER, HeaderWords.TAG, HeaderWords.RESOURCE)
        .map(role -> HeaderWords.column(cells, role))
        .toList();
  }

  TableDialect find(TableGuess guess) {
    TableGuess.Shape shape =
        guess.find(
            3,
            cells -> named.namesHeader(cells) || namesRoles(cells) || LinkColumns.namesEnds(cells));
    TableDialect table = shape.table();
    if (table.width() < 3 || (shape.header().isEmpty() && shape.data().width(1) < 3)) {
      throw report.refusal("has fewer than three columns, like a link file" + FOR_LINKS);
    }
    if (named.roles().forTags()) {
      if (shape.guessedHeader()) {
        report.assume(
            "starts with "
                + shape.headerText()
                + ", which is taken for a header; --header no reads it as data");
      }
      return table.withColumns(named.resolve(ColumnRoles.OF_TAGS, table, report));
    }
    if (namesRoles(shape.header())) {
      return table.withColumns(byHeader(shape.header()));
    }
    if (LinkColumns.namesEnds(shape.header())
        || (hints.format().isEmpty() && looksWeighted(shape))) {
      throw report.refusal("looks like a link file" + FOR_LINKS + " (or name them with --columns)");
    }
    if (!shape.header().isEmpty()) {
      throw report.refusal(
          "has the header "
              + shape.headerText()
              + ", which does not tell user, tag and resource apart; name the columns in their"
              + " order, as in --columns user,resource,tag");
    }
    boolean colons = table.separator() == Separator.COLONS;
    report.assume(
        "has no header, so its columns are taken as "
            + (colons ? "user, resource, tag" : "user, tag, resource")
            + "; --columns names another order");
    int first = shape.data().firstFilledColumn();
    return table.withColumns(colons ? List.of(0, 2, 1) : List.of(first, first + 1, first + 2));
  }

  private static boolean looksWeighted(TableGuess.Shape shape) {
    return shape.header().isEmpty()
        && (shape.table().percentComments()
            || (shape.data().numeric(2)
                && shape.data().any(2, cell -> cell.matches("\\d*[.,]\\d+"))));
  }
}
