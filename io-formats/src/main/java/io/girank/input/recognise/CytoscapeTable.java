package io.girank.input.recognise;

import java.util.List;
import java.util.Optional;

/**
 * Knows Cytoscape's table of edges, whose column {@code name} holds {@code SOURCE (INTERACTION)
 * TARGET}.
 */
final class CytoscapeTable {
  private static final List<String> NAMES = List.of("sharedname", "name");
  private static final List<String> INTERACTIONS = List.of("sharedinteraction", "interaction");

  private CytoscapeTable() {}

  static boolean isHeader(List<String> cells) {
    return HeaderWords.column(cells, NAMES) >= 0
        && (cells.contains("SUID")
            || cells.contains("shared name")
            || HeaderWords.column(cells, INTERACTIONS) >= 0);
  }

  /** The column with both ends, unless two others are called so. */
  static Optional<LinkEnds.Pair> ends(TableGuess.Shape shape) {
    return HeaderWords.columns(shape.header(), NAMES).stream()
        .map(shape.data()::column)
        .filter(
            names ->
                !LinkEnds.namesEnds(shape.header())
                    && names.shareMatching("(?s).+ \\(.*\\) .+") >= 0.8)
        .findFirst()
        .map(names -> new LinkEnds.Pair(names, names));
  }

  static int interaction(List<String> header) {
    return HeaderWords.column(header, INTERACTIONS);
  }
}
