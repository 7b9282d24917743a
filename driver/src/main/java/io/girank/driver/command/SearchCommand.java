package io.girank.driver.command;

import io.girank.api.Index;
import io.girank.api.Match;
import io.girank.api.Matches;
import io.girank.api.Search;
import io.girank.driver.console.Exit;
import io.girank.driver.console.TablePrinter;
import io.girank.driver.console.Terminal;
import io.girank.engine.BadInputException;
import io.girank.search.score.Signals;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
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
public final class SearchCommand implements Callable<Integer> {
  /** The parts of later signals follow it, so that no column moves. */
  private static final int HOPS_COLUMN = 9;

  private final Terminal terminal;

  @CommandLine.Parameters(
      index = "0",
      paramLabel = "DIR",
      description = "A folder that girank index wrote.")
  private Path folder = Path.of("");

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

  @CommandLine.Mixin private DatabaseFlag database = new DatabaseFlag();

  public SearchCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    String text = String.join(" ", words);
    if (text.isBlank() == (queryFile == null)) {
      throw new BadInputException("Give either some words to search for, or --queries FILE.");
    }
    List<Double> weights = Signals.weights(weightSettings).values();
    int most = Flags.TOP.parse(top);
    try (Index index = Index.open(folder)) {
      List<String> start = from.stream().map(index::resolve).toList();
      Map<Long, Matches> answers = new LinkedHashMap<>();
      if (queryFile == null) {
        answers.put(0L, search(index, Search.of(text).top(most), start, weights));
      } else {
        for (QueryFile.Line line : QueryFile.read(queryFile, database, terminal)) {
          // A line with no start node takes those of --from.
          String own = line.part(1, 2);
          answers.put(
              line.number(),
              line.ask(
                  () ->
                      search(
                          index,
                          Search.of(line.part(0, 2)).top(most),
                          own.isEmpty() ? start : List.of(own),
                          weights)));
        }
      }
      print(answers);
    }
    return Exit.DONE;
  }

  private Matches search(Index index, Search search, List<String> start, List<Double> weights) {
    for (int signal = 0; signal < weights.size(); signal++) {
      search.weight(Index.signals().get(signal), weights.get(signal));
    }
    search.offset(offset);
    if (!start.isEmpty() && index.seeds() == 0) {
      terminal.notice(
          "The index has no seed distances, so a start node changes no score; build it with --links or --tags.");
    }
    return index.search(search.fromAll(start));
  }

  private void print(Map<Long, Matches> answers) {
    List<String> header = new ArrayList<>(List.of("query", "rank", "name", "score", "label"));
    if (explain) {
      Index.signals().forEach(signal -> header.add(signal + "_part"));
      header.add(HOPS_COLUMN, "hops");
    }
    int first = queryFile == null ? 1 : 0;
    try (TablePrinter table = new TablePrinter(terminal, header.subList(first, header.size()))) {
      answers.forEach(
          (line, matches) -> {
            long rank = offset;
            for (Match hit : matches.top()) {
              List<Object> row =
                  new ArrayList<>(List.of(line, ++rank, hit.name(), hit.score(), hit.label()));
              Index.signals().forEach(signal -> row.add(hit.part(signal)));
              row.add(HOPS_COLUMN, hit.hops());
              table.row(row.subList(first, header.size()));
            }
          });
    }
    terminal.out().flush();
    answers.forEach(
        (line, matches) ->
            matches
                .notes()
                .forEach(
                    note ->
                        terminal.message(
                            (queryFile == null ? "" : "Query " + line + ": ") + note)));
    long total = answers.values().stream().mapToLong(Matches::total).sum();
    long empty = answers.values().stream().filter(answer -> answer.total() == 0).count();
    terminal.message(
        String.format(Locale.ROOT, "%,d %s", total, total == 1 ? "match" : "matches")
            + (queryFile != null && empty > 0 ? "; none for " + empty + " of the queries." : "."));
  }
}
