package io.girank.tests;

import io.girank.driver.Girank;
import io.girank.driver.command.JobCommand;
import io.girank.driver.console.Terminal;
import io.girank.engine.algorithm.Algorithm;
import io.girank.program.RunMaster;
import java.util.List;

/** girank's own algorithms that have a command. */
final class Algorithms {
  static final List<Algorithm> ALL =
      Girank.commandLine(new Terminal(System.out, System.err, false, false), "")
          .getSubcommands()
          .values()
          .stream()
          .map(command -> command.getCommandSpec().userObject())
          .filter(JobCommand.class::isInstance)
          .map(command -> ((JobCommand) command).algorithm())
          .filter(algorithm -> !algorithm.equals(RunMaster.ALGORITHM))
          .toList();

  private Algorithms() {}
}
