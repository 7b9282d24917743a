package io.girank.driver.command;

import io.girank.api.Job;
import io.girank.api.Result;
import io.girank.api.Runner;
import io.girank.driver.console.Exit;
import io.girank.engine.algorithm.Algorithm;
import io.girank.engine.option.Option;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** A command that runs one job and prints its result. */
public abstract class JobCommand extends Subcommand {
  private final Algorithm algorithm;

  @CommandLine.Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "Keep the whole result in this folder, with run.json.")
  private @Nullable String output;

  @CommandLine.Option(
      names = "--overwrite",
      description = "Replace an earlier result in DIR, once the new one is whole.")
  private boolean overwrite;

  @CommandLine.Option(
      names = "--checkpoint-every",
      paramLabel = "N",
      description =
          "Save the job's state in the -o folder every N supersteps. Default: never, or on a cluster by what it costs.")
  private @Nullable Integer checkpointEvery;

  @CommandLine.Option(
      names = "--resume",
      description = "Continue the unfinished run in the -o folder from its last checkpoint.")
  private boolean resume;

  @CommandLine.Mixin private DryRun dryRun = new DryRun();
  @CommandLine.Mixin private RunFlags flags = new RunFlags();

  JobCommand(Algorithm algorithm) {
    this.algorithm = algorithm;
  }

  abstract List<String> inputs();

  Job job(List<String> inputs) {
    return Job.of(algorithm, inputs.toArray(String[]::new));
  }

  /** Adds what the command's own flags and arguments say. */
  abstract void describe(Job job) throws IOException;

  abstract void print(Result result) throws IOException;

  public final Algorithm algorithm() {
    return algorithm;
  }

  final DatabaseFlag database() {
    return flags.database();
  }

  @Override
  public final List<Option<?>> options() {
    return algorithm.flags();
  }

  @Override
  public final Integer call() throws IOException {
    Job job = job(inputs()).listener(terminal);
    forEachGiven(job::with);
    Optional.ofNullable(output).ifPresent(job::output);
    Optional.ofNullable(checkpointEvery).ifPresent(job::checkpointEvery);
    if (overwrite) {
      job.overwrite();
    }
    if (resume) {
      job.resume();
    }
    describe(job);
    if (dryRun.given()) {
      return dryRun.print(terminal, flags, runner -> runner.commandLine(job));
    }
    try (Runner runner = flags.open(terminal);
        Result result = runner.run(job)) {
      print(result);
      terminal.out().flush();
      result.summarize(terminal);
      return result.stoppedShort() ? Exit.NOT_CONVERGED : Exit.DONE;
    }
  }
}
