package io.girank.driver.command;

import static java.util.Objects.requireNonNull;

import io.girank.driver.console.Terminal;
import io.girank.driver.run.CheckpointFlags;
import io.girank.driver.run.JobSpec;
import io.girank.driver.run.OutputFolder;
import io.girank.driver.run.RunFlags;
import io.girank.driver.run.Session;
import io.girank.driver.run.Summary;
import io.girank.input.InputOptions;
import io.girank.option.Option;
import io.girank.output.RunFolder;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.giraph.conf.GiraphConfiguration;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** A command that runs one job and prints its result. */
abstract class JobCommand implements Callable<Integer>, Flags.Declaring {
  private final Terminal terminal;

  @CommandLine.Spec private @Nullable CommandSpec command;

  @CommandLine.Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "Keep the whole result in this folder, with run.json.")
  private @Nullable String output;

  @CommandLine.Option(
      names = "--overwrite",
      description = "Replace an earlier result in DIR, once the new one is whole.")
  private boolean overwrite;

  @CommandLine.Mixin private CheckpointFlags checkpoints = new CheckpointFlags();
  @CommandLine.Mixin private RunFlags flags = new RunFlags();

  protected JobCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  protected abstract JobSpec job();

  protected abstract List<String> inputs();

  /** Adds the settings that are not plain flags, and refuses what can be refused before the job. */
  protected void prepare(Session session, Configuration conf) throws IOException {}

  /** Prints the result. */
  protected abstract void print(RunFolder run) throws IOException;

  protected final Terminal terminal() {
    return terminal;
  }

  @Override
  public List<Option<?>> options() {
    return job().options();
  }

  @Override
  public final Integer call() throws IOException, InterruptedException {
    try (Session session = Session.open(terminal, flags)) {
      GiraphConfiguration conf = session.newConf();
      Flags.store(requireNonNull(command), options(), conf);
      OutputFolder.Claim claim = checkpoints.apply(conf, output != null, overwrite);
      OutputFolder folder =
          session.output(output != null ? output : session.scratchFolder().toString(), claim);
      for (Option<String> sideFile : List.of(InputOptions.REDIRECTS, InputOptions.TAG_NAMES)) {
        if (sideFile.isSet(conf)) {
          sideFile.set(conf, session.inputs(List.of(sideFile.get(conf))).get(0));
        }
      }
      prepare(session, conf);
      RunFolder run = session.run(job(), conf, session.inputs(inputs()), folder);
      print(run);
      terminal.out().flush();
      return Summary.show(terminal, run, output != null);
    }
  }
}
