package io.girank.driver.command;

import com.google.common.collect.Streams;
import io.girank.api.Index;
import io.girank.api.Match;
import io.girank.api.Matches;
import io.girank.api.Search;
import io.girank.driver.console.Exit;
import io.girank.engine.BadInputException;
import io.girank.search.score.Signals;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code girank search}. */
@Command(
    description = "Search an index, optionally from a node, so that what is near it comes first.",
    footer = {
      "  girank search wiki sun --from Java --explain",
      "  girank search music jazz --from user:2 --weight rank=0.5",
      "  girank search wiki --queries queries.tsv --top 3"
    })
public final class SearchCommand extends QuestionCommand {
  /** The parts of later signals follow it, so that no column moves. */
  private static final int HOPS_COLUMN = 8;

  @CommandLine.Parameters(
      index = "1..*",
      paramLabel = "QUERY",
      description =
          "Words, and phrases in double quotes. Put -- before a query that starts with a hyphen.")
  private List<String> words = new ArrayList<>();

  @CommandLine.Option(
      names = "--from",
      paramLabel = "NAME",
      description = "A start node: a name, a whole title, or user:NAME. Repeatable.")
  private List<String> from = new ArrayList<>();

  @CommandLine.Option(
      names = "--queries",
      paramLabel = "FILE",
      description =
          "Lines of a query and, after a tab, an optional start node. - is standard input.")
  private @Nullable String queryFile;

  @CommandLine.Option(
      names = "--top",
      paramLabel = "N|all",
      description = "How many hits to print for each query. Default: 10.")
  private String top = "10";

  @CommandLine.Option(
      names = "--offset",
      paramLabel = "N",
      description = "How many of the best hits to pass over. Default: 0.")
  private int offset;

  @CommandLine.Option(
      names = "--weight",
      paramLabel = "SIGNAL=X",
      description =
          "Multiplies one of text, rank, shares, closeness, neighbours; 0 switches it off. Default: 1. Repeatable.")
  private List<String> weightSettings = new ArrayList<>();

  @CommandLine.Option(
      names = "--explain",
      description = "Add each signal's part in the score, and the estimated hops.")
  private boolean explain;

  @Override
  public Integer call() throws IOException {
    String text = String.join(" ", words);
    if (text.isBlank() == (queryFile == null)) {
      throw new BadInputException("Give either some words to search for, or --queries FILE.");
    }
    List<Double> weights = Signals.weights(weightSettings).values();
    int most = TOP.parse(top);
    try (Index index = open()) {
      List<String> starts = from.stream().map(index::resolve).toList();
      // A line with no start node of its own takes those of --from.
      BiFunction<String, String, Matches> searcher =
          (query, own) ->
              search(
                  index,
                  Search.of(query).top(most),
                  own.isEmpty() ? starts : List.of(own),
                  weights);
      report(
          ask(
              queryFile,
              () -> searcher.apply(text, ""),
              line -> searcher.apply(line.part(0, 2), line.part(1, 2))));
    }
    return Exit.DONE;
  }

  private Matches search(Index index, Search search, List<String> starts, List<Double> weights) {
    Streams.forEachPair(Index.signals().stream(), weights.stream(), search::weight);
    search.offset(offset).fromAll(starts);
    if (!starts.isEmpty() && index.seeds() == 0) {
      terminal.notice(
          "The index has no seed distances, so a start node changes no score; build it with --links or --tags.");
    }
    return index.search(search);
  }

  private void report(Map<Long, Matches> answers) {
    List<String> header = new ArrayList<>(List.of("rank", "name", "score", "label"));
    if (explain) {
      Index.signals().forEach(signal -> header.add(signal + "_part"));
      header.add(HOPS_COLUMN, "hops");
    }
    print(header, answers, this::rows);
    answers.forEach(
        (line, matches) -> {
          String query = queryFile == null ? "" : "Query " + line + ": ";
          matches.notes().forEach(note -> terminal.message(query + note));
        });
    terminal.message(summary(answers, Matches::total, "match", "matches"));
  }

  private List<List<?>> rows(Matches matches) {
    List<List<?>> rows = new ArrayList<>();
    for (Match hit : matches.top()) {
      long rank = offset + 1L + rows.size();
      List<Object> row = new ArrayList<>(List.of(rank, hit.name(), hit.score(), hit.label()));
      if (explain) {
        Index.signals().forEach(signal -> row.add(hit.part(signal)));
        row.add(HOPS_COLUMN, hit.hops());
      }
      rows.add(row);
    }
    return rows;
  }
}
