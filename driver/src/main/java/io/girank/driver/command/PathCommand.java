package io.girank.driver.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.girank.driver.console.Table;
import io.girank.driver.console.Terminal;
import io.girank.driver.run.JobSpec;
import io.girank.driver.run.Session;
import io.girank.format.FormatOptions;
import io.girank.format.path.PathInputFormat;
import io.girank.format.path.PathOutputFormat;
import io.girank.format.path.PathRows;
import io.girank.input.Content;
import io.girank.input.InputOptions;
import io.girank.option.Option;
import io.girank.output.RunFolder;
import io.girank.path.PathComputation;
import io.girank.path.PathMaster;
import io.girank.path.Plan;
import io.girank.path.query.PathQuery;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;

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
      description = "A file, folder or glob: plain, gzip or bzip2. - is standard input.")
  private List<String> inputs = new ArrayList<>();

  private @Nullable Configuration settings;

  public PathCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  protected JobSpec job() {
    List<Option<?>> inputOptions = new ArrayList<>(InputOptions.TRIPLE_OPTIONS);
    inputOptions.add(FormatOptions.BLOCKS);
    return new JobSpec(
        "path",
        new PathMaster(),
        PathComputation.class,
        PathInputFormat.class,
        PathOutputFormat.class,
        Content.TRIPLES,
        List.copyOf(inputOptions));
  }

  /** The query is an argument here, not a flag. */
  @Override
  public List<Option<?>> options() {
    return super.options().stream().filter(option -> !option.equals(Plan.QUERY)).toList();
  }

  @Override
  protected List<String> inputs() {
    return inputs;
  }

  @Override
  protected void prepare(Session session, Configuration conf) {
    // Before standard input is read to its end.
    PathQuery.parse(query);
    Plan.QUERY.set(conf, query);
    settings = conf;
  }

  @Override
  protected void print(RunFolder run) throws IOException {
    try (Table table = new Table(terminal(), List.of())) {
      PathRows.forEach(requireNonNull(settings), run, line -> print(line, table));
    }
    terminal().out().flush();
    run.facts().path(PathMaster.SEARCHES).forEach(this::showDepths);
  }

  private void print(byte[] line, Table table) {
    if (terminal().outIsScreen()) {
      table.escapedRow(new String(line, UTF_8).split("\t", -1));
    } else {
      terminal().out().writeBytes(line);
      terminal().out().write('\n');
    }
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
        .info("Nodes that step " + search.path("step") + " reached, by depth: " + depths + ".");
  }
}
