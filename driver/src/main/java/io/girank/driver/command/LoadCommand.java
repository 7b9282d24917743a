package io.girank.driver.command;

import io.girank.api.LoadJob;
import io.girank.api.Result;
import io.girank.api.Runner;
import io.girank.driver.console.Exit;
import io.girank.engine.option.Option;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code girank load}. */
@Command(
    description =
        "Read links or tags once, and save them as a graph that every command takes as its input.",
    footer = {
      "  girank load page-links.ttl.bz2 --redirects redirects.ttl.bz2 --links-only -o wiki",
      "  girank load tags.csv --format tags -o tags"
    })
public final class LoadCommand extends Subcommand {
  @CommandLine.Parameters(paramLabel = "INPUT", arity = "1..*", description = INPUT_HELP)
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

  @Override
  public List<Option<?>> options() {
    return LoadJob.of(output).options();
  }

  @Override
  public Integer call() throws IOException {
    LoadJob job = LoadJob.of(output, inputs.toArray(String[]::new)).listener(terminal);
    forEachGiven(job::with);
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
