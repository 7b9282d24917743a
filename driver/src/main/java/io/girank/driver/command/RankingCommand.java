package io.girank.driver.command;

import io.girank.api.Result;
import io.girank.api.Row;
import io.girank.driver.console.TablePrinter;
import io.girank.driver.console.Terminal;
import io.girank.engine.algorithm.Algorithm;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** A job that scores nodes, printed as a ranking. */
abstract class RankingCommand extends GraphCommand {
  RankingCommand(Terminal terminal, Algorithm algorithm) {
    super(terminal, algorithm);
  }

  boolean shows(Row row) {
    return true;
  }

  @Override
  void print(Result result) throws IOException {
    List<Row> rows = result.top(top());
    try (TablePrinter table =
        new TablePrinter(terminal(), line(after("rank", result.columns()), "label"))) {
      rows.stream()
          .filter(this::shows)
          .forEach(row -> table.row(line(after(row.rank(), row.cells()), row.label())));
    }
  }

  private static <T> List<T> after(T first, List<T> rest) {
    return Stream.concat(Stream.of(first), rest.stream()).toList();
  }
}
