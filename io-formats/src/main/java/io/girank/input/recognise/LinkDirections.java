package io.girank.input.recognise;

import io.girank.input.decode.Excerpt;
import io.girank.input.decode.table.DirectionWords;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a link table says about the direction of its links, and about the kinds of their ends. */
final class LinkDirections {
  private static final Pattern SAYS_UNDIRECTED =
      Pattern.compile(
          "(?i)[#%]+\\s*(sym\\b|bip\\b|(an? |this is an? |type\\W+|graph\\W+)?(\\w+,? )?undirected\\b|directed\\W+(false|no|0)\\b).*");
  private static final Pattern SAYS_BIPARTITE = Pattern.compile("(?i)[#%]+\\s*bip(artite)?\\b.*");
  private static final Pattern ID_SPACE = Pattern.compile(".*_ID\\((.+)\\)|(\\w+)\\.id(\\.\\d)?");

  private LinkDirections() {}

  static boolean saysBothWays(FirstLines head, Sample data) {

    return head.comments().stream().anyMatch(SAYS_UNDIRECTED.asMatchPredicate())
        || data.column(1).shareMatching("--|<->|<=>|↔") == 1;
  }

  static boolean saysBipartite(FirstLines head) {
    return head.comments().stream().anyMatch(SAYS_BIPARTITE.asMatchPredicate());
  }

  /** The column that says of each link whether it is directed. */
  static int column(TableGuess.Shape shape, LinkEnds.Pair ends) {
    for (int column = 0; column < Math.min(shape.table().width(), 200); column++) {
      Predicate<String> states =
          shape.calls(column, "(is)?directed")
              ? cell -> DirectionWords.isDirected(cell).isPresent()
              : DirectionWords::isDirection;
      if (!ends.has(column) && shape.data().column(column).share(states) == 1) {
        return column;
      }
    }
    return RowMeaning.NO_COLUMN;
  }

  /**
   * Refuses a table that states directions in words that are not known, since they may mean
   * undirected.
   */
  static void refuseUnknownWords(TableGuess.Shape shape, LinkEnds.Pair ends, GuessReport report) {
    List<String> header = shape.header();
    for (int column = 0; column < Math.min(header.size(), 200); column++) {
      ColumnProfile cells = shape.data().column(column);
      boolean allOfGephis = header.contains("Id") && header.contains("Label");
      int mostWords = allOfGephis ? 2 : cells.cells.size() > 2 ? 1 : 0;
      boolean gephi =
          column == 2
              && header.subList(0, 3).equals(List.of("Source", "Target", "Type"))
              && cells.values.size() <= mostWords;
      boolean named =
          shape.calls(column, "(is|edge|link)?(un)?direct(ed|ion|ionality|edness)")
              && !cells.isNumeric();
      Optional<String> unknown =
          cells.cells.stream()
              .filter(cell -> !cell.isEmpty() && !DirectionWords.isDirection(cell))
              .findFirst();
      if (!ends.has(column)
          && unknown.isPresent()
          && (gephi || named || cells.shareMatching("(?i)(un)?directed") > 0)) {

        throw report.refusal(
            "has '%s' in its column '%s', which is no direction that girank knows; link both ways with --undirected, or one way with %s"
                .formatted(Excerpt.of(unknown.get()), Excerpt.of(header.get(column)), ends.flag()));
      }
    }
  }

  /** The prefixes of two ends whose header puts them in different spaces of ids; else none. */
  static List<String> idSpaces(List<String> header, LinkEnds.Pair ends) {
    List<String> spaces =
        Stream.of(ends.source(), ends.target())
            .filter(end -> end.index < header.size())
            .map(end -> ID_SPACE.matcher(header.get(end.index)))
            .filter(Matcher::matches)
            .map(space -> Objects.requireNonNullElse(space.group(1), space.group(2)))
            .filter(space -> !HeaderWords.mentions(space, HeaderWords.SOURCE))
            .filter(space -> !HeaderWords.mentions(space, HeaderWords.TARGET))
            .map(space -> space + ":")
            .distinct()
            .toList();
    return spaces.size() == 2 ? spaces : List.of();
  }

  /** Whether the header numbers users at one end and things at the other. */
  static boolean numbersTwoKinds(List<String> header, LinkEnds.Pair ends) {
    if (header.isEmpty()
        || ends.source().content != ColumnProfile.Content.WHOLE
        || ends.target().content != ColumnProfile.Content.WHOLE) {
      return false;
    }
    List<String> both = List.of(header.get(ends.source().index), header.get(ends.target().index));
    return TagColumns.byHeader(both).containsAll(List.of(0, 1));
  }
}
