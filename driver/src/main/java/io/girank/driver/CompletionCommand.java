package io.girank.driver;

import io.girank.driver.console.Exit;
import io.girank.driver.console.Terminal;
import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** {@code girank completion}. */
@Command(
    description = "Print a script that completes girank's commands and flags in bash and zsh.",
    footer = "  source <(girank completion)")
record CompletionCommand(Terminal terminal) implements Callable<Integer> {
  @Override
  public Integer call() {
    terminal.out().print(AutoComplete.bash("girank", Girank.commandLine(terminal, "")));
    return Exit.DONE;
  }
}
