package io.girank.driver.command;

import io.girank.api.Result;
import io.girank.api.Runner;
import io.girank.driver.console.Exit;
import io.girank.driver.console.Terminal;
import io.girank.engine.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code girank export}. */
@Command(
    description = "Write a result folder as one sorted file with a header and labels.",
    footer = {
      "  girank export ranks --to ranks.csv",
      "  girank export ranks --to ranks.xlsx --labels labels.ttl.bz2 --language de"
    })
public final class ExportCommand implements Callable<Integer> {
  private final Terminal terminal;

  @CommandLine.Parameters(paramLabel = "DIR", description = "A folder that -o wrote.")
  private String folder = "";

  @CommandLine.Option(
      names = "--to",
      required = true,
      paramLabel = "FILE",
      description =
          "Its ending gives the format: .tsv, .csv, .xlsx, .parquet, or .nt for a ranking in the vRank vocabulary.")
  private Path file = Path.of("");

  @CommandLine.Option(
      names = "--labels",
      paramLabel = "FILE",
      description =
          "Adds a label column, from rdfs:label triples or a table of name and label. Default: the run's label files. Repeatable.")
  private List<String> labelFiles = new ArrayList<>();

  @CommandLine.Option(
      names = "--language",
      paramLabel = "TAG",
      description = "The language of the labels to prefer. Default: the run's.")
  private @Nullable String language;

  @CommandLine.Option(
      names = "--overwrite",
      description = "Replace FILE, once the new one is whole.")
  private boolean overwrite;

  public ExportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    if (folder.isEmpty()) {
      throw new BadInputException("The result folder has no name; name a folder that -o wrote.");
    }
    Runner.Builder settings = Runner.builder();
    if (language != null) {
      settings.set("girank.language", language);
    }
    try (Runner runner = settings.open();
        Result result = runner.open(folder, labelFiles.toArray(String[]::new))) {
      int ofTheRun = result.notices().size();
      long rows = result.export(file, overwrite);
      result.notices().stream().skip(ofTheRun).forEach(terminal::notice);
      terminal.message(
          String.format(
              Locale.ROOT, "Wrote %,d %s to %s.", rows, rows == 1 ? "row" : "rows", file));
    }
    return Exit.DONE;
  }
}
