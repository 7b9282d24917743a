package io.girank.driver.command;

import io.girank.api.Job;
import io.girank.driver.console.Terminal;
import io.girank.engine.algorithm.Algorithm;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;

/**
 * A job that runs in either layout and gives a row per node, of which the first few are printed.
 */
abstract class GraphCommand extends JobCommand {
  @CommandLine.Mixin private GraphArguments graph = new GraphArguments();

  @CommandLine.Option(
      names = "--top",
      paramLabel = "N|all",
      description = "How many rows to print. Default: 10.")
  private String top = "10";

  @CommandLine.Mixin private LabelFiles labels = new LabelFiles();

  GraphCommand(Terminal terminal, Algorithm algorithm) {
    super(terminal, algorithm);
  }

  @Override
  final List<String> inputs() {
    return graph.inputs;
  }

  @Override
  void describe(Job job) {
    Flags.TOP.parse(top);
    labels.addTo(job.layout(graph.layout));
  }

  final int top() {
    return Flags.TOP.parse(top);
  }

  /** A line of the printed table: these cells, and the label if there are any labels. */
  final <T> List<T> line(List<? extends T> cells, T label) {
    List<T> line = new ArrayList<>(cells);
    if (labels.given()) {
      line.add(label);
    }
    return line;
  }
}
