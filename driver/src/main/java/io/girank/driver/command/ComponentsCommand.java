package io.girank.driver.command;

import io.girank.components.Components;
import io.girank.driver.console.Terminal;
import picocli.CommandLine.Command;

/** {@code girank components}. */
@Command(
    description = "Find the pieces of a graph, each named by its least node name.",
    footer = {
      "  girank components links.tsv --top all",
      "  girank components links.tsv --strong --largest-component -o core"
    })
public final class ComponentsCommand extends GraphCommand {
  public ComponentsCommand(Terminal terminal) {
    super(terminal, Components.ALGORITHM);
  }
}
