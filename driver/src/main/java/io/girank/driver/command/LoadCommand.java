package io.girank.driver.command;

import static java.util.Objects.requireNonNull;

import io.girank.api.LoadJob;
import io.girank.api.Result;
import io.girank.api.Runner;
import io.girank.driver.console.Exit;
import io.girank.driver.console.Terminal;
import io.girank.engine.option.Option;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** {@code girank load}. */
@Command(
    description =
        "Read links or tags once, and save them as a graph that every command takes as its input.",
    footer = {
      "  girank load page-links.ttl.bz2 --redirects redirects.ttl.bz2 --links-only -o wiki",
      "  girank load tags.csv --format tags -o tags"
    })
public final class LoadCommand implements Callable<Integer>, Flags.Declaring {
  private final Terminal terminal;

  @CommandLine.Spec private @Nullable CommandSpec command;

  @CommandLine.Parameters(paramLabel = "INPUT", arity = "1..*", description = JobCommand.INPUT_HELP)
  private List<String> inputs = new ArrayList<>();

  @CommandLine.Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "GRAPH",
      description = "The folder to save the graph in.")
  private String output = "";

  @CommandLine.Option(
      names = "--overwrite",
      description = "Replace an earlier GRAPH, once the new one is whole.")
  private boolean overwrite;

  @CommandLine.Mixin private DryRun dryRun = new DryRun();
  @CommandLine.Mixin private RunFlags flags = new RunFlags();

  public LoadCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public List<Option<?>> options() {
    return LoadJob.of(output).options();
  }

  @Override
  public Integer call() throws IOException {
    LoadJob job = LoadJob.of(output, inputs.toArray(String[]::new)).listener(terminal);
    Flags.forEachGiven(requireNonNull(command), options(), job::with);
    if (overwrite) {
      job.overwrite();
    }
    if (dryRun.given()) {
      return dryRun.print(terminal, flags, runner -> runner.commandLine(job));
    }
    try (Runner runner = flags.open(terminal);
        Result result = runner.run(job)) {
      result.summarize(terminal);
    }
    return Exit.DONE;
  }
}
