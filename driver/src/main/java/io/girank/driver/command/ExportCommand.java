package io.girank.driver.command;

import io.girank.api.Result;
import io.girank.api.Runner;
import io.girank.api.WriteBack;
import io.girank.driver.console.Exit;
import io.girank.engine.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code girank export}. */
@Command(
    description =
        "Write a result folder to one sorted file with a header and labels, or to a database.",
    footer = {
      "  girank export ranks --to ranks.csv",
      "  girank export ranks --to ranks.xlsx --labels labels.ttl.bz2 --language de",
      "  girank export ranks --to jdbc:sqlite:site.db --table ranks --overwrite",
      "  girank export ranks --to jdbc:sqlite:site.db --update TAG.score --key tag --kind tag"
    })
public final class ExportCommand extends Subcommand {
  @CommandLine.Parameters(paramLabel = "DIR", description = "A folder that -o wrote.")
  private String folder = "";

  @CommandLine.Option(
      names = "--to",
      required = true,
      paramLabel = "FILE|JDBC_URL",
      description =
          "A file's ending gives the format: .tsv, .csv, .xlsx, .parquet, or .nt for a ranking in the vRank vocabulary.")
  private String to = "";

  @CommandLine.Mixin private WriteBackFlags writeBack = new WriteBackFlags();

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
      description = "Replace the file or table, once the new one is whole.")
  private boolean overwrite;

  @CommandLine.Mixin private DatabaseFlag database = new DatabaseFlag();

  @Override
  public Integer call() {
    if (folder.isEmpty()) {
      throw new BadInputException("The result folder has no name; name a folder that -o wrote.");
    }
    Runner.Builder settings = Runner.builder();
    if (language != null) {
      settings.set("girank.language", language);
    }
    Optional<WriteBack> target = writeBack.target(to, overwrite);
    database.url().or(() -> target.map(unused -> to)).ifPresent(settings::database);
    try (Runner runner = settings.open();
        Result result = runner.open(folder, labelFiles.toArray(String[]::new))) {
      int ofTheRun = result.notices().size();
      String summary =
          target.isPresent()
              ? writeBack.summary(result.export(target.get()))
              : WriteBackFlags.wrote(result.export(Path.of(to), overwrite), to);
      result.notices().stream().skip(ofTheRun).forEach(terminal::notice);
      terminal.message(summary);
    }
    return Exit.DONE;
  }
}
