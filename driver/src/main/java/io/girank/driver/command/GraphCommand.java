package io.girank.driver.command;

import io.girank.driver.console.Terminal;
import io.girank.driver.run.JobSpec;
import io.girank.driver.run.Session;
import io.girank.graph.GraphMaster;
import io.girank.graph.Layout;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import picocli.CommandLine;

/**
 * A job that runs in either layout and gives a row per node, of which the first few are printed.
 */
abstract class GraphCommand extends JobCommand {
  private final String name;
  private final GraphMaster master;

  @CommandLine.Parameters(
      paramLabel = "INPUT",
      arity = "1..*",
      description = "A file, folder or glob: plain, gzip or bzip2. - is standard input.")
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

  GraphCommand(Terminal terminal, String name, GraphMaster master) {
    super(terminal);
    this.name = name;
    this.master = master;
  }

  @Override
  protected final JobSpec job() {
    return JobSpec.of(name, master, layout);
  }

  @Override
  protected final List<String> inputs() {
    return inputs;
  }

  @Override
  protected void prepare(Session session, Configuration conf) throws IOException {
    Flags.TOP.parse(top);
  }

  final int top() {
    return Flags.TOP.parse(top);
  }
}
