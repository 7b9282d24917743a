package io.girank.driver.command;

import io.girank.api.Runner;
import io.girank.driver.console.Exit;
import io.girank.driver.console.Terminal;
import java.util.function.Function;
import picocli.CommandLine;

/** The flag that prints a job's {@code GiraphRunner} line in place of running it. */
final class DryRun {
  @CommandLine.Option(
      names = "--dry-run",
      description = "Run nothing, and print the equivalent GiraphRunner command.")
  private boolean given;

  boolean given() {
    return given;
  }

  /** Prints the line, and returns the exit status. */
  int print(Terminal terminal, RunFlags flags, Function<Runner, String> line) {
    try (Runner runner = flags.openDry()) {
      terminal.out().println(line.apply(runner));
    }
    return Exit.DONE;
  }
}
