package io.girank.driver.command;

import io.girank.api.Result;
import io.girank.driver.console.TablePrinter;
import io.girank.driver.console.Terminal;
import io.girank.engine.algorithm.Algorithm;
import java.util.Locale;

/** A job with a row for each node, printed by name. */
abstract class NodeRowsCommand extends GraphCommand {

  NodeRowsCommand(Terminal terminal, Algorithm algorithm) {
    super(terminal, algorithm);
  }

  /** What to add where only some rows are printed: nothing, or a space and a sentence. */
  String hint() {
    return "";
  }

  @Override
  final void print(Result result) {
    try (TablePrinter table = new TablePrinter(terminal(), line(result.columns(), "label"))) {
      result.top(top()).forEach(row -> table.row(line(row.cells(), row.label())));
    }
    if (top() > 0 && top() < result.nodes()) {
      terminal()
          .message(
              String.format(
                  Locale.ROOT,
                  "These are the first %,d of %,d nodes by name; --top all prints them all.%s",
                  top(),
                  result.nodes(),
                  hint()));
    }
  }
}
