package io.girank.driver.command;

import io.girank.api.Index;
import io.girank.driver.console.Exit;
import io.girank.engine.BadInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
public final class ConnectCommand extends QuestionCommand {
  private enum Way {
    OUT,
    BOTH
  }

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

  @Override
  public Integer call() throws IOException {
    if (ends.size() != (queryFile == null ? 2 : 0)) {
      throw new BadInputException("Give either the two nodes to connect, or --queries FILE.");
    }
    try (Index index = open()) {
      Map<Long, List<Object>> chains =
          ask(
              queryFile,
              () -> chain(index, ends.get(0), ends.get(1)),
              line -> chain(index, line.part(0, 2), line.part(1, 2)));
      print(List.of(), chains, List::of);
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
