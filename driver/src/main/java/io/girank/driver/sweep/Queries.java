package io.girank.driver.sweep;

import io.girank.driver.console.Terminal;
import io.girank.driver.run.RunFlags;
import io.girank.driver.run.Session;
import io.girank.input.SideFiles;
import io.girank.option.BadInputException;
import io.girank.search.Hit;
import io.girank.search.Node;
import io.girank.search.SearchIndex;
import io.girank.search.Signals;
import io.girank.search.UnknownNodeException;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Searches that measure how quick and how good each index of a sweep is. */
final class Queries {
  private static final int HITS = 100;
  private static final Duration WARM_UP = Duration.ofSeconds(1);

  /** {@code from} and {@code wanted} may be empty. */
  private record Line(String place, String text, String from, String wanted) {}

  private record Query(String text, @Nullable Node from, @Nullable Node wanted) {}

  private final List<Line> lines = new ArrayList<>();

  /** Reads lines of a query, a start node and the hit that is wanted, with tabs between them. */
  Queries(Terminal terminal, String file) throws IOException {
    try (Session session = Session.open(terminal, new RunFlags())) {
      new SideFiles(session.newConf(), terminal::warning)
          .lines(
              session.inputs(List.of(file)).get(0),
              (line, number) -> add(line, file + ", line " + number));
    }
    if (lines.isEmpty()) {
      throw new BadInputException(file + " holds no query; put one on each line.");
    }
  }

  private void add(String line, String place) {
    if (!line.isBlank()) {
      String[] fields = (line + "\t\t").split("\t", 3);
      lines.add(new Line(place, fields[0], fields[1].strip(), fields[2].strip()));
    }
  }

  Map<Measure, Double> ask(Path folder) throws IOException {
    try (SearchIndex index = SearchIndex.open(folder)) {
      List<Query> queries = new ArrayList<>();
      for (Line line : lines) {
        queries.add(
            new Query(
                line.text(), node(index, line, line.from()), node(index, line, line.wanted())));
      }
      // Without a warm-up, the first point would pay for compiling the search code.
      long warm = System.nanoTime() + WARM_UP.toNanos();
      for (int i = 0; System.nanoTime() < warm; i++) {
        reciprocalRank(index, queries.get(i % queries.size()));
      }
      long started = System.nanoTime();
      double sum = 0;
      for (Query query : queries) {
        sum += reciprocalRank(index, query);
      }
      Map<Measure, Double> measures = new EnumMap<>(Measure.class);
      measures.put(Measure.QUERY_MS, (System.nanoTime() - started) / 1e6 / queries.size());
      long judged = queries.stream().filter(query -> query.wanted() != null).count();
      if (judged > 0) {
        measures.put(Measure.MEAN_RECIPROCAL_RANK, sum / judged);
      }
      return measures;
    }
  }

  private static double reciprocalRank(SearchIndex index, Query query) throws IOException {
    List<Hit> hits = index.search(query.text(), query.from(), Signals.DEFAULT_WEIGHTS, HITS).hits();
    int at = hits.stream().map(Hit::node).toList().indexOf(query.wanted());
    return at < 0 ? 0 : 1.0 / (at + 1);
  }

  private static @Nullable Node node(SearchIndex index, Line line, String name) throws IOException {
    try {
      return name.isEmpty() ? null : index.node(name);
    } catch (UnknownNodeException e) {
      throw new BadInputException(line.place() + ": " + e.getMessage(), e);
    }
  }
}
