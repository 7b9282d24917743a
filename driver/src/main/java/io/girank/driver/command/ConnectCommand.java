package io.girank.driver.command;

import io.girank.api.Index;
import io.girank.driver.console.Exit;
import io.girank.driver.console.TablePrinter;
import io.girank.driver.console.Terminal;
import io.girank.engine.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code girank connect}. */
@Command(
    description =
        "Show a shortest chain of links between two nodes of an index: the hop count, then the nodes; -1 if there is none.",
    footer = {
      "  girank connect wiki Zebra Jazz",
      "  girank connect music user:2 tag:jazz",
      "  girank connect wiki --queries pairs.tsv --direction both"
    })
public final class ConnectCommand implements Callable<Integer> {
  private enum Way {
    OUT,
    BOTH
  }

  private final Terminal terminal;

  @CommandLine.Parameters(
      index = "0",
      paramLabel = "DIR",
      description = "A folder that girank index wrote.")
  private Path folder = Path.of("");

  @CommandLine.Parameters(
      index = "1..*",
      paramLabel = "NODE",
      description = "The two ends: a name or a whole title, or with tags KIND:NAME.")
  private List<String> ends = new ArrayList<>();

  @CommandLine.Option(
      names = "--direction",
      paramLabel = "DIRECTION",
      description = "Follow links forwards (out, the default), or either way (both).")
  private Way direction = Way.OUT;

  @CommandLine.Option(
      names = "--queries",
      paramLabel = "FILE",
      description = "Lines of two nodes with a tab between them. - is standard input.")
  private @Nullable String queryFile;

  @CommandLine.Mixin private DatabaseFlag database = new DatabaseFlag();

  public ConnectCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (ends.size() != (queryFile == null ? 2 : 0)) {
      throw new BadInputException("Give either the two nodes to connect, or --queries FILE.");
    }
    List<List<Object>> rows = new ArrayList<>();
    try (Index index = Index.open(folder)) {
      if (queryFile == null) {
        rows.add(chain(index, ends.get(0), ends.get(1)));
      } else {
        for (QueryFile.Line line : QueryFile.read(queryFile, database, terminal)) {
          List<Object> row = line.ask(() -> chain(index, line.part(0, 2), line.part(1, 2)));
          row.add(0, line.number());
          rows.add(row);
        }
      }
    }
    try (TablePrinter table = new TablePrinter(terminal, List.of())) {
      rows.forEach(table::row);
    }
    return Exit.DONE;
  }

  private List<Object> chain(Index index, String from, String to) {
    if (from.isEmpty() || to.isEmpty()) {
      throw new BadInputException("A chain needs two nodes; in a file, put a tab between them.");
    }
    List<Object> row = new ArrayList<>(index.connect(from, to, direction == Way.BOTH));
    row.add(0, row.size() - 1);
    return row;
  }
}
