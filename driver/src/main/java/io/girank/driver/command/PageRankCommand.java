package io.girank.driver.command;

import com.fasterxml.jackson.databind.JsonNode;
import io.girank.driver.console.Terminal;
import io.girank.driver.run.Session;
import io.girank.output.RunFolder;
import io.girank.pagerank.PageRankMaster;
import io.girank.parse.Tsv;
import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import picocli.CommandLine.Command;

/** {@code girank pagerank}. */
@Command(
    description = "Rank the nodes of a link graph by PageRank.",
    footer = {
      "  girank pagerank page-links.ttl.bz2 --redirects redirects.ttl.bz2 --labels labels.ttl.bz2",
      "  girank pagerank links.tsv --personalize Sun=3 --personalize Apple --top 20",
      "  girank pagerank flows.csv --weighted -o ranks"
    })
public final class PageRankCommand extends RankingCommand {
  public PageRankCommand(Terminal terminal) {
    super(terminal, "pagerank", new PageRankMaster());
  }

  @Override
  protected void prepare(Session session, Configuration conf) throws IOException {
    super.prepare(session, conf);
    Optional<String> warmStart = PageRankMaster.WARM_START.find(conf);
    if (warmStart.isPresent()) {
      RunFolder.open(conf, new Path(warmStart.get())).require("pagerank");
    }
  }

  @Override
  protected void print(RunFolder run) throws IOException {
    if (run.facts().path("parameters").path(PageRankMaster.TRACE.name()).asBoolean()) {
      trace(run.facts());
    }
    print(Ranking.top(run, top()), false);
  }

  private void trace(JsonNode facts) {
    JsonNode trace = facts.path("trace");
    if (!trace.isMissingNode()) {
      terminal()
          .info(
              "nodes: "
                  + trace
                      .path("nodes")
                      .valueStream()
                      .map(node -> Tsv.escape(node.asText()))
                      .collect(Collectors.joining(" ")));
      terminal().info("Google matrix (each row: the chance of reaching that node from each node):");
      trace.path("google_matrix").forEach(row -> terminal().info("  " + numbers(row)));
      terminal().info("start: " + numbers(trace.path("vectors").path(0)));
    }
    JsonNode residuals = facts.path("residuals");
    for (int i = 1; i <= residuals.size(); i++) {
      String vector =
          trace.isMissingNode() ? "" : ", scores " + numbers(trace.path("vectors").path(i));
      terminal()
          .info(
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
