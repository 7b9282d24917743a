package io.girank.driver.command;

import static java.util.Objects.requireNonNull;

import io.girank.driver.console.Table;
import io.girank.driver.console.Terminal;
import io.girank.driver.run.Session;
import io.girank.graph.GraphMaster;
import io.girank.input.SideFiles;
import io.girank.name.Kind;
import io.girank.option.Option;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** A job that scores nodes, printed as a ranking with labels where the user gave some. */
abstract class RankingCommand extends GraphCommand {
  @CommandLine.Option(
      names = "--labels",
      paramLabel = "FILE",
      description =
          "Adds a label column, from rdfs:label triples or a table of name and label. Repeatable.")
  private List<String> labelFiles = new ArrayList<>();

  private @Nullable SideFiles sideFiles;

  RankingCommand(Terminal terminal, String name, GraphMaster master) {
    super(terminal, name, master);
  }

  @Override
  protected void prepare(Session session, Configuration conf) throws IOException {
    super.prepare(session, conf);
    labelFiles = session.inputs(labelFiles);
    // A label file that cannot be read must fail now, not after the job.
    SideFiles quiet = new SideFiles(conf, warning -> {});
    for (String file : labelFiles) {
      quiet.labels(file, (name, label) -> {});
    }
    sideFiles = new SideFiles(conf, terminal()::warning);
  }

  final void print(List<Ranking.Row> rows, boolean kinds) throws IOException {
    Map<String, String> labels = labels(rows);
    List<String> header =
        new ArrayList<>(
            kinds ? List.of("rank", "kind", "name", "score") : List.of("rank", "name", "score"));
    if (!labelFiles.isEmpty()) {
      header.add("label");
    }
    try (Table table = new Table(terminal(), header)) {
      int rank = 0;
      for (int i = 0; i < rows.size(); i++) {
        Ranking.Row row = rows.get(i);
        rank = i > 0 && rows.get(i - 1).kind().equals(row.kind()) ? rank + 1 : 1;
        List<Object> cells =
            new ArrayList<>(
                kinds
                    ? List.of(rank, row.kind(), row.name(), row.score())
                    : List.of(rank, row.name(), row.score()));
        if (!labelFiles.isEmpty()) {
          cells.add(takesLabel(row) ? labels.getOrDefault(row.name(), "") : "");
        }
        table.row(cells);
      }
    }
  }

  /** The first label of each printed node. Only those are held, however large the files. */
  private Map<String, String> labels(List<Ranking.Row> rows) throws IOException {
    Map<String, String> labels = new HashMap<>();
    if (!labelFiles.isEmpty()) {
      rows.stream().filter(RankingCommand::takesLabel).forEach(row -> labels.put(row.name(), ""));
    }
    for (String file : labelFiles) {
      requireNonNull(sideFiles).labels(file, (name, label) -> labels.replace(name, "", label));
    }
    if (!labels.isEmpty() && labels.values().stream().allMatch(String::isEmpty)) {
      terminal()
          .warning(
              "--labels has no label for any printed node; its names must be spelt as in the input.");
    }
    return labels;
  }

  private static boolean takesLabel(Ranking.Row row) {
    return row.kind().isEmpty() || row.kind().equals(Option.spelling(Kind.RESOURCE));
  }
}
