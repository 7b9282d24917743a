package io.girank.driver.command;

import io.girank.api.Job;
import io.girank.api.Result;
import io.girank.api.Row;
import io.girank.driver.console.TablePrinter;
import io.girank.driver.console.Terminal;
import io.girank.engine.algorithm.Algorithm;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;

/** A job that scores nodes, printed as a ranking with labels where the user gave some. */
abstract class RankingCommand extends GraphCommand {
  @CommandLine.Option(
      names = "--labels",
      paramLabel = "FILE",
      description =
          "Adds a label column, from rdfs:label triples or a table of name and label. Repeatable.")
  private List<String> labelFiles = new ArrayList<>();

  RankingCommand(Terminal terminal, Algorithm algorithm) {
    super(terminal, algorithm);
  }

  @Override
  final void describe(Job job) {
    super.describe(job);
    labelFiles.forEach(job::labels);
  }

  boolean shows(Row row) {
    return true;
  }

  @Override
  void print(Result result) throws IOException {
    List<Row> rows = result.top(top());
    try (TablePrinter table =
        new TablePrinter(terminal(), line("rank", result.columns(), "label"))) {
      rows.stream()
          .filter(this::shows)
          .forEach(row -> table.row(line(row.rank(), row.cells(), row.label())));
    }
  }

  private <T> List<T> line(T rank, List<? extends T> cells, T label) {
    List<T> line = new ArrayList<>(List.of(rank));
    line.addAll(cells);
    if (!labelFiles.isEmpty()) {
      line.add(label);
    }
    return line;
  }
}
