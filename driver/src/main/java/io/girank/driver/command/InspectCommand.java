package io.girank.driver.command;

import static java.util.Objects.requireNonNull;

import io.girank.driver.console.Exit;
import io.girank.driver.console.Terminal;
import io.girank.driver.inspect.Inspection;
import io.girank.engine.option.Option;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** {@code girank inspect}. */
@Command(
    description = "Show how files would be read, and the command that ranks them. Runs no job.",
    footer = {
      "  girank inspect page-links.ttl.bz2",
      "  girank inspect flows.csv --columns source=von,target=nach --weighted"
    })
public final class InspectCommand implements Callable<Integer>, Flags.Declaring {
  private final Terminal terminal;

  @CommandLine.Spec private @Nullable CommandSpec command;

  @CommandLine.Parameters(paramLabel = "INPUT", arity = "1..*", description = JobCommand.INPUT_HELP)
  private List<String> inputs = new ArrayList<>();

  @CommandLine.Mixin private DatabaseFlag database = new DatabaseFlag();

  public InspectCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public List<Option<?>> options() {
    return Inspection.options();
  }

  @Override
  public Integer call() throws IOException {
    Map<String, String[]> flags = new HashMap<>();
    Flags.forEachGiven(requireNonNull(command), options(), flags::put);
    Inspection.run(
        inputs,
        flags,
        database.url().orElse(null),
        line -> terminal.out().println(Terminal.harmless(line)),
        terminal);
    return Exit.DONE;
  }
}
