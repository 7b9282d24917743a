package io.girank.driver;

import io.girank.driver.command.Subcommand;
import io.girank.driver.console.Exit;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** {@code girank completion}. */
@Command(
    description = "Print a script that completes girank's commands and flags in bash and zsh.",
    footer = "  source <(girank completion)")
final class CompletionCommand extends Subcommand {
  @Override
  public Integer call() {
    terminal.out().print(AutoComplete.bash("girank", Girank.commandLine(terminal, "")));
    return Exit.DONE;
  }
}
