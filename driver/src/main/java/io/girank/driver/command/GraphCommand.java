package io.girank.driver.command;

import io.girank.api.Job;
import io.girank.driver.console.Terminal;
import io.girank.engine.algorithm.Algorithm;
import io.girank.engine.algorithm.Layout;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;

/**
 * A job that runs in either layout and gives a row per node, of which the first few are printed.
 */
abstract class GraphCommand extends JobCommand {
  @CommandLine.Parameters(paramLabel = "INPUT", arity = "1..*", description = INPUT_HELP)
  private List<String> inputs = new ArrayList<>();

  @CommandLine.Option(
      names = "--top",
      paramLabel = "N|all",
      description = "How many rows to print. Default: 10.")
  private String top = "10";

  @CommandLine.Option(
      names = "--layout",
      paramLabel = "LAYOUT",
      description =
          "One Giraph vertex per block of nodes (blocks, the default and much faster), or per node (nodes).")
  private Layout layout = Layout.BLOCKS;

  @CommandLine.Mixin private LabelFiles labels = new LabelFiles();

  GraphCommand(Terminal terminal, Algorithm algorithm) {
    super(terminal, algorithm);
  }

  @Override
  final List<String> inputs() {
    return inputs;
  }

  @Override
  void describe(Job job) {
    Flags.TOP.parse(top);
    labels.addTo(job.layout(layout));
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
