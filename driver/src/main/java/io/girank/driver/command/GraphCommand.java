package io.girank.driver.command;

import static io.girank.output.Sentences.format;

import io.girank.api.Job;
import io.girank.api.Result;
import io.girank.api.Row;
import io.girank.driver.console.TablePrinter;
import io.girank.engine.algorithm.Algorithm;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;

/**
 * A job that runs in either layout and gives a row per node, of which the first few are printed.
 */
abstract class GraphCommand extends JobCommand {
  @CommandLine.Mixin private final GraphArguments graph;

  @CommandLine.Option(
      names = "--top",
      paramLabel = "N|all",
      description = "How many rows to print. Default: 10.")
  private String top = "10";

  @CommandLine.Mixin private LabelFiles labels = new LabelFiles();

  GraphCommand(Algorithm algorithm) {
    this(algorithm, new GraphArguments.Inputs());
  }

  GraphCommand(Algorithm algorithm, GraphArguments graph) {
    super(algorithm);
    this.graph = graph;
  }

  @Override
  final List<String> inputs() {
    return graph.inputs();
  }

  @Override
  void describe(Job job) {
    TOP.parse(top);
    labels.addTo(job.layout(graph.layout));
  }

  boolean shows(Row row) {
    return true;
  }

  /**
   * What to add where only the first rows by name are printed: nothing, or a space and a sentence.
   */
  String hint() {
    return "";
  }

  @Override
  void print(Result result) throws IOException {
    int count = TOP.parse(top);
    List<Row> rows = result.top(count);
    try (TablePrinter table =
        new TablePrinter(terminal, line(result, "rank", result.columns(), "label"))) {
      rows.stream()
          .filter(this::shows)
          .forEach(row -> table.row(line(result, row.rank(), row.cells(), row.label())));
    }
    if (!result.isRanking() && count > 0 && count < result.nodes()) {
      terminal.message(
          format(
              "These are the first %,d of %,d nodes by name; --top all prints them all.%s",
              count, result.nodes(), hint()));
    }
  }

  /**
   * A line of the printed table. Only a ranking has the rank, and only a run with labels the label.
   */
  private <T> List<T> line(Result result, T rank, List<T> cells, T label) {
    List<T> line = new ArrayList<>(result.isRanking() ? List.of(rank) : List.of());
    line.addAll(cells);
    if (labels.given()) {
      line.add(label);
    }
    return line;
  }
}
