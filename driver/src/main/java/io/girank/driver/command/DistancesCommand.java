package io.girank.driver.command;

import io.girank.api.Job;
import io.girank.distances.Distances;
import io.girank.driver.console.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code girank distances}. */
@Command(
    description = "Count the hops, or add up the weights, from a few seed nodes to every node.",
    footer = {
      "  girank distances links.tsv --seed Sun --max-distance all --top all",
      "  girank distances roads.gr --weighted --seed 1 --top all",
      "  girank distances page-links.ttl.bz2 --seeds 256 --direction both -o distances"
    })
public final class DistancesCommand extends GraphCommand {
  @CommandLine.Mixin private SeedFile seedFile = new SeedFile();

  public DistancesCommand(Terminal terminal) {
    super(terminal, Distances.ALGORITHM);
  }

  @Override
  void describe(Job job) {
    super.describe(job);
    seedFile.addTo(job);
  }

  @Override
  String hint() {
    return " -1 means not reached within --max-distance.";
  }
}
