package io.girank.driver.search;

import io.girank.driver.command.Flags;
import io.girank.driver.console.Exit;
import io.girank.driver.console.Table;
import io.girank.driver.console.Terminal;
import io.girank.driver.run.RunFlags;
import io.girank.driver.run.Session;
import io.girank.input.SideFiles;
import io.girank.option.BadInputException;
import io.girank.search.Hit;
import io.girank.search.Node;
import io.girank.search.Results;
import io.girank.search.SearchIndex;
import io.girank.search.Signals;
import io.girank.search.UnknownNodeException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
  private final Terminal terminal;

  @CommandLine.Parameters(
      index = "0",
      paramLabel = "DIR",
      description = "A folder that girank index wrote.")
  private Path folder = Path.of("");

  @CommandLine.Parameters(
      index = "1..*",
      paramLabel = "QUERY",
      description = "Plain words. Put -- before a query that starts with a hyphen.")
  private List<String> words = new ArrayList<>();

  @CommandLine.Option(
      names = "--from",
      paramLabel = "NAME",
      description = "The start node: a name, a whole title, or user:NAME.")
  private @Nullable String from;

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
      names = "--weight",
      paramLabel = "SIGNAL=X",
      description =
          "Multiplies one of text, rank, shares, closeness; 0 switches it off. Default: 1. Repeatable.")
  private List<String> weightSettings = new ArrayList<>();

  @CommandLine.Option(
      names = "--explain",
      description = "Add each signal's part in the score, and the estimated hops.")
  private boolean explain;

  /** {@code line} is 0 for the query on the command line. */
  private record Query(long line, String text, @Nullable Node from) {}

  public SearchCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    String text = String.join(" ", words);
    if (text.isBlank() == (queryFile == null)) {
      throw new BadInputException("Give either some words to search for, or --queries FILE.");
    }
    Signals weights = Signals.weights(weightSettings);
    int most = Flags.TOP.parse(top);
    try (SearchIndex index = SearchIndex.open(folder)) {
      Node start = from == null ? null : node(index, from, "");
      List<Query> queries =
          queryFile == null ? List.of(new Query(0, text, start)) : read(queryFile, index, start);
      if (index.seeds() == 0 && queries.stream().anyMatch(query -> query.from() != null)) {
        terminal.warning(
            "The index has no seed distances, so a start node changes no score; build it with --links or --tags.");
      }
      List<Results> answers = new ArrayList<>();
      for (Query query : queries) {
        answers.add(index.search(query.text(), query.from(), weights, most));
      }
      print(queries, answers);
    }
    return Exit.DONE;
  }

  /** A line with no start node takes that of {@code --from}. */
  private List<Query> read(String file, SearchIndex index, @Nullable Node start)
      throws IOException {
    List<Query> queries = new ArrayList<>();
    try (Session session = Session.open(terminal, new RunFlags())) {
      new SideFiles(session.newConf(), terminal::warning)
          .lines(
              session.inputs(List.of(file)).get(0),
              (line, number) -> {
                String[] fields = line.split("\t", 2);
                String name = fields.length > 1 ? fields[1].strip() : "";
                if (!line.isBlank()) {
                  queries.add(
                      new Query(
                          number,
                          fields[0],
                          name.isEmpty()
                              ? start
                              : node(index, name, file + ", line " + number + ": ")));
                }
              });
    }
    if (queries.isEmpty()) {
      throw new BadInputException(file + " holds no query; put one on each line.");
    }
    return queries;
  }

  private static Node node(SearchIndex index, String name, String where) {
    try {
      return index.node(name);
    } catch (UnknownNodeException e) {
      throw new BadInputException(where + e.getMessage(), e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void print(List<Query> queries, List<Results> answers) {
    List<String> header = new ArrayList<>(List.of("query", "rank", "name", "score", "label"));
    if (explain) {
      Signals.NAMES.forEach(signal -> header.add(signal + "_part"));
      header.add("hops");
    }
    int first = queryFile == null ? 1 : 0;
    try (Table table = new Table(terminal, header.subList(first, header.size()))) {
      for (int i = 0; i < queries.size(); i++) {
        int rank = 0;
        for (Hit hit : answers.get(i).hits()) {
          List<Object> row =
              new ArrayList<>(
                  List.of(
                      queries.get(i).line(),
                      ++rank,
                      hit.node().name(),
                      hit.score(),
                      hit.node().label()));
          row.addAll(hit.parts().values());
          row.add(hit.closeness().hops());
          table.row(row.subList(first, header.size()));
        }
      }
    }
    terminal.out().flush();
    long total = answers.stream().mapToLong(Results::total).sum();
    long empty = answers.stream().filter(answer -> answer.total() == 0).count();
    terminal.info(
        String.format(Locale.ROOT, "%,d %s", total, total == 1 ? "match" : "matches")
            + (queryFile != null && empty > 0 ? "; none for " + empty + " of the queries." : "."));
  }
}
