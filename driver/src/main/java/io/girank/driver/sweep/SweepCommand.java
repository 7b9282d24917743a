package io.girank.driver.sweep;

import static io.girank.output.Sentences.format;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.girank.database.Passwords;
import io.girank.driver.command.RepeatedFlags;
import io.girank.driver.command.Subcommand;
import io.girank.driver.console.Exit;
import io.girank.driver.console.TablePrinter;
import io.girank.engine.BadInputException;
import io.girank.engine.job.RunReport;
import io.girank.engine.option.Option;
import io.girank.engine.saved.SavedGraph;
import io.girank.input.InputOptions;
import io.girank.page.Pages;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code girank sweep}. */
@Command(
    description =
        "Run a job over a grid of flag values, and report what each point costs and gives.",
    customSynopsis = "girank sweep -o DIR --vary FLAG=V1,V2... [OPTIONS] -- COMMAND...",
    footer = {
      "  girank sweep -o damping --vary damping=0.85,0.5,0.95 --repeat 3 -- pagerank links.tsv",
      "  girank sweep -o seeds --vary seeds=16,64,256 --vary max-distance=2,3 -- distances links.tsv"
    })
public final class SweepCommand extends Subcommand {
  private static final Option<Integer> REPEAT =
      Option.count("repeat", 1, 1000, "Runs of each point.").byDefault("1");

  private final Function<String, CommandLine> parsers;

  @CommandLine.Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description =
          "A local folder for results.csv and report.html. An unfinished sweep there continues.")
  private String output = "";

  @CommandLine.Option(
      names = "--overwrite",
      description = "Discard the sweep in DIR and start again.")
  private boolean overwrite;

  @CommandLine.Option(
      names = "--reread",
      description =
          "Let each run read the input itself, so that its time includes that. By default the input is loaded once.")
  private boolean reread;

  @CommandLine.Option(
      names = "--queries",
      paramLabel = "FILE",
      description =
          "Searches that measure each index: lines of a query, a start node and the wanted hit, with tabs between them. The last two are optional.")
  private @Nullable String queryFile;

  @CommandLine.Parameters(
      arity = "1..*",
      paramLabel = "COMMAND",
      description = "A job or index, with its inputs and fixed flags but no -o.")
  private List<String> command = new ArrayList<>();

  /** {@code parsers} gives a new parser of girank's command line that knows the named command. */
  public SweepCommand(Function<String, CommandLine> parsers) {
    this.parsers = parsers;
  }

  @Override
  public List<Option<?>> options() {
    return List.of(Axis.VARY, REPEAT);
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Configuration given = new Configuration(false);
    forEachGiven(
        (name, values) -> (name.equals(REPEAT.name()) ? REPEAT : Axis.VARY).set(given, values));
    Grid grid = Grid.parse(Axis.VARY.get(given));
    if (!overwrite && SweepFolder.holdsSweep(Path.of(output))) {
      command = lastValues(command);
    }
    List<PointCommand> points = points(grid, word -> word);
    if (queryFile != null && !points.get(0).buildsIndex()) {
      throw new BadInputException("--queries measures an index; sweep 'index', or leave it out.");
    }
    if (output.isEmpty() || output.contains("://")) {
      throw new BadInputException(
          "A sweep cannot be written to '" + output + "'; give -o a folder on this machine.");
    }
    try (SweepSnapshot snapshot = new SweepSnapshot(terminal, points.get(0).flags().database())) {
      snapshot.fetch(
          Stream.concat(
                  points.stream().flatMap(point -> point.inputs().stream()),
                  Stream.ofNullable(queryFile))
              .toList());
      return run(grid, REPEAT.get(given), snapshot);
    }
  }

  /** A sweep that an earlier release began may repeat a flag, and continues as it began. */
  private List<String> lastValues(List<String> words) {
    CommandLine job = parsers.apply(command.get(0)).getSubcommands().get(command.get(0));
    return job == null ? words : RepeatedFlags.lastValues(words, job.getCommandSpec());
  }

  private List<PointCommand> points(Grid grid, UnaryOperator<String> fetched) {
    return IntStream.range(0, grid.size())
        .mapToObj(point -> PointCommand.of(parsers, command, grid, point, fetched))
        .toList();
  }

  private int run(Grid grid, int repeats, SweepSnapshot snapshot)
      throws IOException, InterruptedException {
    TrialRunner runner =
        new TrialRunner(
            terminal,
            queryFile == null ? null : new Queries(terminal, snapshot.fetched(queryFile)));
    // Such a grid asks what reading costs.
    boolean rereads = reread || grid.flags().contains(InputOptions.SPLIT_SIZE.name());
    try (SweepFolder folder =
            SweepFolder.open(
                Path.of(output),
                description(grid, snapshot),
                rereads,
                overwrite,
                this::lastValues);
        SharedGraphs graphs = new SharedGraphs(terminal, folder, snapshot)) {
      SweepResults results =
          new Sweep(terminal, shownCommand(), grid, repeats, folder)
              .run(points(grid, snapshot::fetched), runner, graphs);
      print(results);
      return summarize(results);
    }
  }

  private List<String> shownCommand() {
    return command.stream().map(Passwords::hide).toList();
  }

  /** What must be the same for a sweep to continue. */
  private ObjectNode description(Grid grid, SweepSnapshot snapshot) throws IOException {
    ObjectNode description = RunReport.JSON.createObjectNode().put("queries", queryFile);
    shownCommand().forEach(description.putArray("command")::add);
    description.set("vary", RunReport.JSON.valueToTree(grid.axes()));
    ObjectNode files = description.putObject("files");
    Stream.of(
            command.stream().skip(1).map(word -> word.replaceFirst("^--[a-z-]+=", "")),
            IntStream.range(0, grid.size()).boxed().flatMap(point -> grid.values(point).stream()),
            Stream.ofNullable(queryFile))
        .flatMap(words -> words.map(File::new))
        .map(file -> file.isDirectory() ? new File(file, SavedGraph.MANIFEST) : file)
        .filter(File::isFile)
        .forEach(
            file ->
                files.put(
                    file.getPath(), file.length() + " bytes, changed at " + file.lastModified()));
    snapshot.describe(files);
    return description;
  }

  private void print(SweepResults results) {
    List<String> header = new ArrayList<>(ResultsCsv.parameterColumns(results.grid()));
    header.add("status");
    results.measures().forEach(measure -> header.add(measure.column()));
    try (TablePrinter table = new TablePrinter(terminal, header)) {
      results
          .byPoint((measure, x) -> terminal.outIsScreen() ? Pages.brief(x) : Measure.exact(x))
          .forEach(table::row);
    }
  }

  private int summarize(SweepResults results) {
    terminal.message(
        format(
            "Wrote %s and %s.",
            Path.of(output, SweepFolder.CSV), Path.of(output, SweepFolder.REPORT)));
    long failed = results.count(Trial.Status.FAILED);
    if (failed > 0) {
      terminal.error(
          format(
              "%s of %s runs failed; the same command tries them again.",
              failed, results.runs().size()));
      return Exit.FAILED;
    }
    return results.count(Trial.Status.NOT_CONVERGED) > 0 ? Exit.NOT_CONVERGED : Exit.DONE;
  }
}
