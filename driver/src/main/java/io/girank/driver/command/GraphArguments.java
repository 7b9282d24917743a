package io.girank.driver.command;

import io.girank.engine.algorithm.Layout;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;

/** The inputs and the layout of a job on a whole graph. */
final class GraphArguments {
  @CommandLine.Parameters(paramLabel = "INPUT", arity = "1..*", description = JobCommand.INPUT_HELP)
  List<String> inputs = new ArrayList<>();

  @CommandLine.Option(
      names = "--layout",
      paramLabel = "LAYOUT",
      description =
          "One Giraph vertex per block of nodes (blocks, the default and much faster), or per node (nodes).")
  Layout layout = Layout.BLOCKS;
}
