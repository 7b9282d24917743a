package io.girank.input.recognise;

import io.girank.input.ColumnRoles;
import io.girank.input.Format;
import io.girank.input.Separator;
import io.girank.input.decode.Encoding;
import io.girank.input.decode.table.TableDialect;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds the user, tag and resource of a tagging table. */
record TagColumns(Hints hints, GuessReport report) {
  static final String FOR_LINKS =
      "; rank it with pagerank, since this command needs a user, a tag and a resource in each row";

  static boolean namesRoles(List<String> cells) {
    return cells.size() >= 3 && !byHeader(cells).contains(-1);
  }

  /** A library from Zotero. Its tags are those of the file's owner, not of the authors. */
  static boolean isZoteros(List<String> header) {
    return HeaderWords.plain(header).containsAll(List.of("manualtags", "key"));
  }

  /** One person's bookmarks: an address and its tags in each row, and no word for a user. */
  static boolean isOneUsers(List<String> header, Sample data) {
    return namesTagsOnly(header)
        && data.column(byHeader(header).get(2)).isUnique()
        && data.column(byHeader(header).get(2)).content == ColumnProfile.Content.ADDRESS;
  }

  private static boolean namesTagsOnly(List<String> cells) {
    List<Integer> columns = byHeader(cells);
    return columns.lastIndexOf(-1) == 0
        && cells.stream().noneMatch(cell -> HeaderWords.mentions(cell, HeaderWords.USER))
        && HeaderWords.plain(cells.get(columns.get(1))).matches("tags?|keywords");
  }

  /** The columns of the user, the tag and the resource; -1 for one that is not named. */
  static List<Integer> byHeader(List<String> cells) {
    return Stream.of(HeaderWords.USER, HeaderWords.TAG, HeaderWords.RESOURCE)
        .map(role -> HeaderWords.column(cells, role))
        .toList();
  }

  FileSchema find(TableGuess guess, Encoding encoding) {
    int least = hints.columns().forTags() && !hints.columns().has("user") ? 2 : 3;
    TableGuess.Shape shape =
        guess.find(
            least,
            cells ->
                hints.named().namesHeader(cells)
                    || namesRoles(cells)
                    || LinkEnds.namesEnds(cells)
                    || isZoteros(cells)
                    || namesTagsOnly(cells));
    if (isZoteros(shape.header()) && !hints.columns().forTags()) {
      return zotero(shape, encoding);
    }
    boolean tagsToEnd =
        shape.header().isEmpty()
            && shape.table().separator() != Separator.COLONS
            && !hints.columns().forTags()
            && shape.data().share(row -> row.length() > shape.table().width()) > 0.1;
    List<Integer> columns = columns(shape, least);
    if (tagsToEnd && columns.get(1) < Collections.max(columns)) {
      throw report.refusal(
          "has rows of unequal length; put a user, a resource and then its tags in each, with tabs between them");
    }
    int tag = columns.get(1);
    boolean plural = shape.calls(tag, ".*(tags|keywords|taglist|labels|categories|genres)");
    boolean singular = !plural && !shape.header().isEmpty();
    RowMeaning meaning =
        tagsToEnd
            ? RowMeaning.ofList(RowMeaning.ListForm.NONE, RowMeaning.Trait.TAGS_TO_END)
            : RowMeaning.ofList(ListGuess.ofTags(shape.data().column(tag), plural, singular));
    return shape.schema(Format.TAGS, encoding, columns, meaning);
  }

  /** An item goes by its address, or if it has none by its DOI or key. */
  private FileSchema zotero(TableGuess.Shape shape, Encoding encoding) {
    List<String> header = HeaderWords.plain(shape.header());
    int automatic = header.indexOf("automatictags");
    if (automatic >= 0 && shape.data().any(automatic, cell -> !cell.isEmpty())) {
      report.assume(
          "has Automatic Tags, which its owner did not give and which are not used; --columns 'tag=Automatic Tags,resource=Key' reads them");
    }
    List<Integer> columns = new ArrayList<>(List.of(RowMeaning.NO_COLUMN));
    Stream.of("manualtags", "url", "doi", "key")
        .filter(header::contains)
        .forEach(name -> columns.add(header.indexOf(name)));
    RowMeaning meaning = RowMeaning.ofList(new RowMeaning.ListForm(";", false));
    return shape.schema(Format.TAGS, encoding, columns, meaning);
  }

  private List<Integer> columns(TableGuess.Shape shape, int least) {
    TableDialect table = shape.table();
    if (!hints.columns().forTags() && isOneUsers(shape.header(), shape.data())) {
      return byHeader(shape.header());
    }
    if (table.width() < least || (shape.header().isEmpty() && shape.data().width(1) < least)) {
      throw report.refusal("has fewer than three columns, like a link file" + FOR_LINKS);
    }
    if (hints.columns().forTags()) {
      if (shape.guessedHeader()) {
        report.assume(
            "starts with "
                + shape.headerText()
                + ", which is taken for a header; --header no reads it as data");
      }
      Map<String, Integer> given = hints.named().resolve(table, report);
      return ColumnRoles.OF_TAGS.stream()
          .map(role -> given.getOrDefault(role, RowMeaning.NO_COLUMN))
          .toList();
    }
    if (namesRoles(shape.header())) {
      return byHeader(shape.header());
    }
    if (LinkEnds.namesEnds(shape.header()) || (hints.format().isEmpty() && looksWeighted(shape))) {
      throw report.refusal("looks like a link file" + FOR_LINKS + " (or name them with --columns)");
    }
    if (!shape.header().isEmpty()) {
      throw report.refusal(
          "has the header "
              + shape.headerText()
              + ", which does not tell user, tag and resource apart; name the columns in their order, as in --columns user,resource,tag");
    }
    return byPlace(shape);
  }

  /** Tags are words, so numbers or addresses beside words are the resources. */
  private List<Integer> byPlace(TableGuess.Shape shape) {
    List<ColumnProfile> all = shape.columns(40);
    List<ColumnProfile> names =
        all.stream()
            .filter(column -> column.content != ColumnProfile.Content.EMPTY && !column.holdsTimes())
            .filter(column -> column.index > 0 || !column.countsRows())
            .toList();
    names =
        names.size() < 3
            ? all.subList(Math.min(shape.data().firstFilledColumn(), all.size() - 3), all.size())
            : names;
    if (names.get(0).content == ColumnProfile.Content.ADDRESS
        && names.get(2).content != ColumnProfile.Content.ADDRESS
        && hints.format().isEmpty()) {
      throw report.refusal(
          "has no header, and starts with a column of addresses; name the columns in their order, as in --columns resource,user,tag");
    }
    if (names.get(0).content == ColumnProfile.Content.WHOLE
        && names.get(1).shareMatching("\\p{XDigit}{32}") == 1
        && hints.format().isEmpty()) {
      return hashed(shape, all, names);
    }
    boolean tagLast =
        shape.table().separator() == Separator.COLONS
            || (names.get(1).content != ColumnProfile.Content.TEXT
                && names.get(2).content == ColumnProfile.Content.TEXT
                && names.get(1).cells.size() > 1);
    report.assume(
        "has no header, so its columns are taken as "
            + (tagLast ? "user, resource, tag" : "user, tag, resource")
            + "; --columns names another order");
    return List.of(
        names.get(0).index, names.get(tagLast ? 2 : 1).index, names.get(tagLast ? 1 : 2).index);
  }

  /**
   * CiteULike writes {@code article|user's hash|time|tag}. Elsewhere the hash may be that of an
   * address.
   */
  private List<Integer> hashed(
      TableGuess.Shape shape, List<ColumnProfile> all, List<ColumnProfile> names) {
    int number = names.get(0).index;
    int hash = names.get(1).index;
    int tag = names.get(2).index;
    if (shape.table().separator() != Separator.BAR || all.size() != 4 || !all.get(2).holdsTimes()) {
      String flag = "--columns user=%s,resource=%s,tag=" + (tag + 1);
      String choices =
          flag.formatted(hash + 1, number + 1) + " or " + flag.formatted(number + 1, hash + 1);
      throw report.refusal(
          "has no header, and hashes that may be its users or its resources; choose with "
              + choices);
    }
    report.assume(
        "has no header, so its columns are taken as CiteULike's resource, user, time, tag; --columns names another order");
    return List.of(hash, tag, number);
  }

  private static boolean looksWeighted(TableGuess.Shape shape) {
    return shape.header().isEmpty()
        && (shape.table().percentComments()
            || (shape.data().numeric(2)
                && shape.data().any(2, cell -> cell.matches("\\d*[.,]\\d+"))));
  }
}
