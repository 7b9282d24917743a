package io.girank.driver.sweep;

import io.girank.api.Index;
import io.girank.api.Match;
import io.girank.api.Search;
import io.girank.driver.command.DatabaseFlag;
import io.girank.driver.command.QueryFile;
import io.girank.driver.console.Terminal;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Searches that measure how quick and how good each index of a sweep is. */
final class Queries {
  private static final int HITS = 100;
  private static final Duration WARM_UP = Duration.ofSeconds(1);

  /** {@code wanted} is a node's id, or empty. */
  private record Query(Search search, String wanted) {}

  private final List<QueryFile.Line> lines;

  /** Reads lines of a query, a start node and the hit that is wanted, with tabs between them. */
  Queries(Terminal terminal, String file) throws IOException {
    lines = QueryFile.read(file, new DatabaseFlag(), terminal);
  }

  Map<Measure, Double> ask(Path folder) {
    try (Index index = Index.open(folder)) {
      List<Query> queries = lines.stream().map(line -> line.ask(() -> query(index, line))).toList();
      // Without a warm-up, the first point would pay for compiling the search code.
      long warm = System.nanoTime() + WARM_UP.toNanos();
      for (int i = 0; System.nanoTime() < warm; i++) {
        reciprocalRank(index, queries.get(i % queries.size()));
      }
      long started = System.nanoTime();
      double sum = queries.stream().mapToDouble(query -> reciprocalRank(index, query)).sum();
      Map<Measure, Double> measures = new EnumMap<>(Measure.class);
      measures.put(Measure.QUERY_MS, (System.nanoTime() - started) / 1e6 / queries.size());
      long judged = queries.stream().filter(query -> !query.wanted().isEmpty()).count();
      if (judged > 0) {
        measures.put(Measure.MEAN_RECIPROCAL_RANK, sum / judged);
      }
      return measures;
    }
  }

  private static Query query(Index index, QueryFile.Line line) {
    Search search = Search.of(line.part(0, 3)).top(HITS);
    String from = line.part(1, 3);
    String wanted = line.part(2, 3);
    return new Query(
        from.isEmpty() ? search : search.from(index.resolve(from)),
        wanted.isEmpty() ? "" : index.resolve(wanted));
  }

  private static double reciprocalRank(Index index, Query query) {
    int at =
        index.search(query.search()).top().stream().map(Match::id).toList().indexOf(query.wanted());
    return at < 0 ? 0 : 1.0 / (at + 1);
  }
}
