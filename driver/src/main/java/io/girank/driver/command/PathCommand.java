package io.girank.driver.command;

import com.fasterxml.jackson.databind.JsonNode;
import io.girank.api.Job;
import io.girank.api.Result;
import io.girank.driver.console.TablePrinter;
import io.girank.driver.console.Terminal;
import io.girank.engine.job.RunReport;
import io.girank.output.Tsv;
import io.girank.path.PathMaster;
import io.girank.path.RdfPath;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine;

/** {@code girank path}. */
@Command(
    description = "Answer an RDFPath query over RDF or an edge list, with nothing to load first.",
    footer = {
      "  girank path \"Ana :: knows > knows [country = equals('DE')] > name\" social.nt",
      "  girank path \"Ana :: (knows | ^knows) (*3) > age.avg()\" social.nt",
      "  girank path \"Sun :: * (*).distance('Zebra')\" links.tsv",
      "",
      "docs/paths.md teaches the language."
    })
public final class PathCommand extends JobCommand {
  /** A search along a chain has thousands of depths. The run's folder keeps them all. */
  private static final int DEPTHS_SHOWN = 50;

  @CommandLine.Parameters(
      index = "0",
      paramLabel = "QUERY",
      description = "A start node, ::, and steps joined by >. Quote it for the shell.")
  private String query = "";

  @CommandLine.Parameters(
      index = "1..*",
      paramLabel = "INPUT",
      arity = "1..*",
      description = INPUT_HELP)
  private List<String> inputs = new ArrayList<>();

  @CommandLine.Mixin private LabelFiles labels = new LabelFiles();

  public PathCommand(Terminal terminal) {
    super(terminal, RdfPath.ALGORITHM);
  }

  @Override
  List<String> inputs() {
    return inputs;
  }

  @Override
  void describe(Job job) {
    labels.addTo(job.with(RdfPath.QUERY, query));
  }

  @Override
  void print(Result result) throws IOException {
    try (TablePrinter table = new TablePrinter(terminal(), List.of())) {
      if (labels.given()) {
        result
            .top(Integer.MAX_VALUE)
            .forEach(
                row ->
                    table.escapedRow(
                        Stream.concat(
                                row.cells().stream().map(Object::toString),
                                row.labels().stream().map(Tsv::escape))
                            .toArray(String[]::new)));
      } else {
        result.forEach(row -> table.escapedRow(row.toString().split("\t", -1)));
      }
    }
    RunReport.JSON.readTree(result.runJson()).path(PathMaster.SEARCHES).forEach(this::showDepths);
  }

  private void showDepths(JsonNode search) {
    JsonNode reached = search.path("reached_by_depth");
    StringJoiner depths = new StringJoiner("; ").setEmptyValue("none");
    for (int depth = 1; depth <= Math.min(reached.size(), DEPTHS_SHOWN); depth++) {
      depths.add(String.format(Locale.ROOT, "%d: %,d", depth, reached.get(depth - 1).asLong()));
    }
    if (reached.size() > DEPTHS_SHOWN) {
      depths.add("and so on to depth " + reached.size());
    }
    terminal()
        .message("Nodes that step " + search.path("step") + " reached, by depth: " + depths + ".");
  }
}
