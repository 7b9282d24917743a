package io.girank.driver.command;

import com.fasterxml.jackson.databind.JsonNode;
import io.girank.api.Result;
import io.girank.engine.job.RunReport;
import io.girank.output.Tsv;
import io.girank.pagerank.PageRank;
import java.io.IOException;
import java.util.Locale;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;

/** {@code girank pagerank}. */
@Command(
    description = "Rank the nodes of a link graph by PageRank.",
    footer = {
      "  girank pagerank page-links.ttl.bz2 --redirects redirects.ttl.bz2 --labels labels.ttl.bz2",
      "  girank pagerank links.tsv --personalize Sun=3 --personalize Apple --top 20",
      "  girank pagerank flows.csv --weighted -o ranks"
    })
public final class PageRankCommand extends GraphCommand {
  public PageRankCommand() {
    super(PageRank.ALGORITHM);
  }

  @Override
  void print(Result result) throws IOException {
    JsonNode facts = RunReport.JSON.readTree(result.runJson());
    if (facts.path("parameters").path(PageRank.TRACE.name()).asBoolean()) {
      trace(facts);
    }
    super.print(result);
  }

  private void trace(JsonNode facts) {
    JsonNode trace = facts.path("trace");
    if (!trace.isMissingNode()) {
      terminal.message(
          "nodes: "
              + trace
                  .path("nodes")
                  .valueStream()
                  .map(node -> Tsv.escape(node.asText()))
                  .collect(Collectors.joining(" ")));
      terminal.message(
          "Google matrix (each row: the chance of reaching that node from each node):");
      trace.path("google_matrix").forEach(row -> terminal.message("  " + numbers(row)));
      terminal.message("start: " + numbers(trace.path("vectors").path(0)));
    }
    JsonNode residuals = facts.path("residuals");
    for (int i = 1; i <= residuals.size(); i++) {
      String vector =
          trace.isMissingNode() ? "" : ", scores " + numbers(trace.path("vectors").path(i));
      terminal.message(
          String.format(
              Locale.ROOT,
              "iteration %d: residual %.3e%s",
              i,
              residuals.path(i - 1).asDouble(),
              vector));
    }
  }

  private static String numbers(JsonNode row) {
    return row.valueStream()
        .map(number -> String.format(Locale.ROOT, "%.5f", number.asDouble()))
        .collect(Collectors.joining(" "));
  }
}
