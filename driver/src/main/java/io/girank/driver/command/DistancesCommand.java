package io.girank.driver.command;

import io.girank.api.Job;
import io.girank.api.Result;
import io.girank.distances.Distances;
import io.girank.driver.console.TablePrinter;
import io.girank.driver.console.Terminal;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code girank distances}. */
@Command(
    description = "Count the hops from a few seed nodes to every node.",
    footer = {
      "  girank distances links.tsv --seed Sun --max-distance all --top all",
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
  void print(Result result) {
    try (TablePrinter table = new TablePrinter(terminal(), line(result.columns(), "label"))) {
      result.top(top()).forEach(row -> table.row(line(row.cells(), row.label())));
    }
    long nodes = result.nodes();
    if (top() > 0 && top() < nodes) {
      terminal()
          .message(
              String.format(
                  Locale.ROOT,
                  "These are the first %,d of %,d nodes by name; --top all prints them all. -1 means not reached within --max-distance.",
                  top(),
                  nodes));
    }
  }
}
