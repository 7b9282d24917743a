package io.girank.driver.command;

import static io.girank.output.Sentences.format;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Lists;
import io.girank.api.Result;
import io.girank.engine.job.RunReport;
import io.girank.output.Report;
import io.girank.output.Tsv;
import io.girank.pagerank.PageRank;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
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
  /** What the report of a small graph has, after a run with {@code --trace}. */
  private record Trace(List<String> nodes, List<double[]> googleMatrix, List<double[]> vectors) {}

  public PageRankCommand() {
    super(PageRank.ALGORITHM);
  }

  @Override
  void print(Result result) throws IOException {
    JsonNode facts = RunReport.JSON.readTree(result.runJson());
    Report report = Report.of(facts);
    if (Boolean.parseBoolean(report.parameters().get(PageRank.TRACE.name()))) {
      show(
          report.residuals(),
          facts.has("trace") ? Report.read(facts.get("trace"), Trace.class) : null);
    }
    super.print(result);
  }

  private void show(List<Double> residuals, @Nullable Trace trace) {
    if (trace != null) {
      terminal.message("nodes: " + String.join(" ", Lists.transform(trace.nodes, Tsv::escape)));
      terminal.message(
          "Google matrix (each row: the chance of reaching that node from each node):");
      trace.googleMatrix.forEach(row -> terminal.message("  " + numbers(row)));
      terminal.message("start: " + numbers(trace.vectors.get(0)));
    }
    for (int i = 1; i <= residuals.size(); i++) {
      String vector = trace == null ? "" : ", scores " + numbers(trace.vectors.get(i));
      terminal.message(format("iteration %d: residual %.3e%s", i, residuals.get(i - 1), vector));
    }
  }

  private static String numbers(double[] row) {
    return DoubleStream.of(row).mapToObj(x -> format("%.5f", x)).collect(Collectors.joining(" "));
  }
}
