package io.girank.driver.command;

import io.girank.driver.console.Exit;
import io.girank.driver.console.Terminal;
import io.girank.driver.inspect.Inspection;
import io.girank.engine.option.Option;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code girank inspect}. */
@Command(
    description = "Show how files would be read, and the command that ranks them. Runs no job.",
    footer = {
      "  girank inspect page-links.ttl.bz2",
      "  girank inspect flows.csv --columns source=von,target=nach --weighted"
    })
public final class InspectCommand extends Subcommand {
  @CommandLine.Parameters(paramLabel = "INPUT", arity = "1..*", description = INPUT_HELP)
  private List<String> inputs = new ArrayList<>();

  @CommandLine.Mixin private DatabaseFlag database = new DatabaseFlag();

  @Override
  public List<Option<?>> options() {
    return Inspection.options();
  }

  @Override
  public Integer call() throws IOException {
    Map<String, String[]> flags = new HashMap<>();
    forEachGiven(flags::put);
    Consumer<String> out = line -> terminal.out().println(Terminal.harmless(line));
    Inspection.run(inputs, flags, database.url().orElse(null), out, terminal);
    return Exit.DONE;
  }
}
