package io.girank.driver.command;

import io.girank.driver.console.Terminal;
import io.girank.harmonic.Harmonic;
import picocli.CommandLine.Command;

/** {@code girank harmonic}. */
@Command(
    description = "Rank nodes by harmonic centrality: how near all other nodes are to them.",
    footer = {
      "  girank harmonic links.tsv --registers 1024 -o ranks",
      "  girank harmonic small.tsv --exact"
    })
public final class HarmonicCommand extends GraphCommand {
  public HarmonicCommand(Terminal terminal) {
    super(terminal, Harmonic.ALGORITHM);
  }
}
