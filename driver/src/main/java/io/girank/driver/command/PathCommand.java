package io.girank.driver.command;

import static io.girank.output.Sentences.format;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.girank.api.Job;
import io.girank.api.Result;
import io.girank.api.Row;
import io.girank.driver.console.TablePrinter;
import io.girank.engine.BadInputException;
import io.girank.engine.job.RunReport;
import io.girank.output.Report;
import io.girank.output.Tsv;
import io.girank.path.PathMaster;
import io.girank.path.RdfPath;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code girank path}. */
@Command(
    description = "Answer an RDFPath query over RDF or an edge list, with nothing to load first.",
    customSynopsis = {
      "girank path [OPTIONS] QUERY INPUT...",
      "   or: girank path [OPTIONS] --queries FILE INPUT..."
    },
    footer = {
      "  girank path \"Ana :: knows > knows [country = equals('DE')] > name\" social.nt",
      "  girank path \"Ana :: (knows | ^knows) (*3) > age.avg()\" social.nt",
      "  girank path \"Sun :: * (*).distance('Zebra')\" links.tsv",
      "  girank path --queries questions.txt social.nt",
      "",
      "docs/paths.md teaches the language."
    })
public final class PathCommand extends JobCommand {
  /** A search along a chain has thousands of depths. The run's folder keeps them all. */
  private static final int DEPTHS_SHOWN = 50;

  private record Search(int step, List<Long> reachedByDepth) {}

  @CommandLine.Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "QUERY",
      description = "A start node, ::, and steps joined by >. Quote it for the shell.")
  private @Nullable String first;

  @CommandLine.Parameters(
      index = "1..*",
      paramLabel = "INPUT",
      arity = "0..*",
      description = INPUT_HELP)
  private List<String> others = new ArrayList<>();

  @CommandLine.Option(
      names = "--queries",
      paramLabel = "FILE",
      description =
          "In place of QUERY: answers a query per line from one load, and puts the line's number before each row.")
  private @Nullable String queryFile;

  @CommandLine.Mixin private LabelFiles labels = new LabelFiles();

  public PathCommand() {
    super(RdfPath.ALGORITHM);
  }

  @Override
  List<String> inputs() {
    List<String> inputs = new ArrayList<>(others);
    if (queryFile != null && first != null) {
      inputs.add(0, first);
    }
    if (inputs.isEmpty()) {
      throw new BadInputException(
          "path needs a QUERY or --queries FILE, and then an INPUT; see 'girank path --help'.");
    }
    if ("-".equals(queryFile) && inputs.contains("-")) {
      throw new BadInputException(
          "Standard input cannot be both --queries and an INPUT; save one to a file.");
    }
    return inputs;
  }

  @Override
  void describe(Job job) throws IOException {
    labels.addTo(
        queryFile == null
            ? job.with(RdfPath.QUERY, requireNonNull(first))
            : job.with(RdfPath.QUERIES, text(queryFile)));
  }

  /** The file's text, with each query on the line where it stood. */
  private String text(String file) throws IOException {
    StringJoiner text = new StringJoiner("\n");
    long written = 0;
    for (QueryFile.Line line : QueryFile.read(file, database(), terminal)) {
      text.add("\n".repeat(Math.toIntExact(line.number() - written - 1)) + line.text());
      written = line.number();
    }

    return text.toString();
  }

  @Override
  void print(Result result) throws IOException {
    try (TablePrinter table = new TablePrinter(terminal, List.of())) {
      if (labels.given()) {
        for (Row row : result.top(Integer.MAX_VALUE)) {
          Stream<String> cells = row.cells().stream().map(Object::toString);
          Stream<String> names = row.labels().stream().map(Tsv::escape);
          table.escapedRow(Stream.concat(cells, names).toArray(String[]::new));
        }
      } else {
        result.forEach(row -> table.escapedRow(row.toString().split("\t", -1)));
      }
    }
    for (JsonNode search : RunReport.JSON.readTree(result.runJson()).path(PathMaster.SEARCHES)) {
      showDepths(Report.read(search, Search.class));
    }
  }

  private void showDepths(Search search) {
    List<Long> reached = search.reachedByDepth();
    StringJoiner depths = new StringJoiner("; ").setEmptyValue("none");
    for (int depth = 1; depth <= Math.min(reached.size(), DEPTHS_SHOWN); depth++) {
      depths.add(format("%d: %,d", depth, reached.get(depth - 1)));
    }
    if (reached.size() > DEPTHS_SHOWN) {
      depths.add("and so on to depth " + reached.size());
    }
    terminal.message("Nodes that step " + search.step() + " reached, by depth: " + depths + ".");
  }
}
