package io.girank.driver.command;

import io.girank.engine.algorithm.Layout;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;

/** The inputs and the layout of a job on a whole graph. */
abstract class GraphArguments {

  @CommandLine.Option(
      names = "--layout",
      paramLabel = "LAYOUT",
      description =
          "One Giraph vertex per block of nodes (blocks, the default and much faster), or per node (nodes).")
  Layout layout = Layout.BLOCKS;

  abstract List<String> inputs();

  /** Where every argument is an input. */
  static final class Inputs extends GraphArguments {
    @CommandLine.Parameters(
        paramLabel = "INPUT",
        arity = "1..*",
        description = Subcommand.INPUT_HELP)
    private List<String> inputs = new ArrayList<>();

    @Override
    List<String> inputs() {
      return inputs;
    }
  }
}
