package io.girank.driver.command;

import io.girank.api.Job;
import io.girank.api.Result;
import io.girank.api.Row;
import io.girank.driver.console.TablePrinter;
import io.girank.stats.Stats;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code girank stats}. */
@Command(
    description = "Describe a graph: its size, its pieces, its diameter and its typical distances.",
    footer = {
      "  girank stats links.tsv",
      "  girank stats page-links.ttl.bz2 -o shape     (also writes shape/report.html)"
    })
public final class StatsCommand extends JobCommand {
  @CommandLine.Mixin private GraphArguments graph = new GraphArguments.Inputs();

  public StatsCommand() {
    super(Stats.ALGORITHM);
  }

  @Override
  List<String> inputs() {
    return graph.inputs();
  }

  @Override
  void describe(Job job) {
    job.layout(graph.layout);
  }

  @Override
  void print(Result result) {
    try (TablePrinter table = new TablePrinter(terminal, result.columns())) {
      for (Row row : result.top(Integer.MAX_VALUE)) {
        String stored = row.toString().substring(row.name().length() + 1);
        table.row(stored.contains(".") ? row.cells() : List.of(row.name(), stored));
      }
    }
  }
}
