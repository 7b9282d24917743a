package io.girank.driver.command;

import io.girank.api.Suggestion;
import io.girank.driver.console.TablePrinter;
import io.girank.driver.console.Terminal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** Prints the answers of {@code related} and {@code recommend}. */
final class SuggestionTable {
  private SuggestionTable() {}

  /**
   * @param answers by the number of the question's line
   * @param numbered whether rows start with that number
   */
  static void print(
      Terminal terminal, Map<Long, List<Suggestion>> answers, boolean numbered, boolean kinds) {
    try (TablePrinter table =
        new TablePrinter(
            terminal,
            shown(List.of("query", "rank", "kind", "name", "score", "label"), numbered, kinds))) {
      answers.forEach(
          (line, nodes) -> {
            for (Suggestion node : nodes) {
              table.row(
                  shown(
                      List.<Object>of(
                          line, node.rank(), node.kind(), node.name(), node.score(), node.label()),
                      numbered,
                      kinds));
            }
          });
    }
    terminal.out().flush();
  }

  /** Such as "20 tags; none for 1 of the queries." */
  static String summary(Map<Long, List<Suggestion>> answers, boolean numbered, String noun) {
    long total = answers.values().stream().mapToLong(List::size).sum();
    long empty = answers.values().stream().filter(List::isEmpty).count();
    return String.format(Locale.ROOT, "%,d %s%s", total, noun, total == 1 ? "" : "s")
        + (numbered && empty > 0 ? "; none for " + empty + " of the queries." : ".");
  }

  private static <T> List<T> shown(List<T> cells, boolean numbered, boolean kinds) {
    return IntStream.range(numbered ? 0 : 1, cells.size())
        .filter(column -> kinds || column != 2)
        .mapToObj(cells::get)
        .toList();
  }
}
