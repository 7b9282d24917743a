package io.girank.driver.command;

import static io.girank.output.Sentences.format;

import com.google.common.collect.Lists;
import io.girank.api.Index;
import io.girank.api.Suggestion;
import io.girank.driver.console.TablePrinter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** A command that asks an index one question, or one for each line of {@code --queries}. */
abstract class QuestionCommand extends Subcommand {
  /** Stands for the line number of a question that is asked on the command line. */
  private static final long NO_LINE = 0;

  @CommandLine.Parameters(
      index = "0",
      paramLabel = "DIR",
      description = "A folder that girank index wrote.")
  private Path folder = Path.of("");

  @CommandLine.Mixin private DatabaseFlag database = new DatabaseFlag();

  Index open() {
    return Index.open(folder);
  }

  /** The answers to the file's lines, by line number; with no file, the one answer. */
  <T> Map<Long, T> ask(@Nullable String file, Supplier<T> one, Function<QueryFile.Line, T> ofLine)
      throws IOException {
    if (file == null) {
      return Map.of(NO_LINE, one.get());
    }
    Map<Long, T> answers = new LinkedHashMap<>();
    for (QueryFile.Line line : QueryFile.read(file, database, terminal)) {
      answers.put(line.number(), line.ask(() -> ofLine.apply(line)));
    }
    return answers;
  }

  /** Prints all answers as one table. Rows that answer a file start with the line's number. */
  <T> void print(List<String> header, Map<Long, T> answers, Function<T, List<List<?>>> rows) {
    boolean numbered = !answers.containsKey(NO_LINE);
    List<String> columns = new ArrayList<>(header);
    if (numbered && !header.isEmpty()) {
      columns.add(0, "query");
    }
    try (TablePrinter table = new TablePrinter(terminal, columns)) {
      answers.forEach(
          (line, answer) -> {
            for (List<?> row : rows.apply(answer)) {
              table.row(numbered ? Lists.asList(line, row.toArray()) : row);
            }
          });
    }
  }

  /** Prints the answers of {@code related} or {@code recommend}, and returns their summary. */
  String printSuggestions(Map<Long, List<Suggestion>> answers, boolean kinds, String noun) {
    Function<Suggestion, List<?>> row =
        node ->
            kinds
                ? List.of(node.rank(), node.kind(), node.name(), node.score(), node.label())
                : List.of(node.rank(), node.name(), node.score(), node.label());
    List<String> header = new ArrayList<>(List.of("rank", "name", "score", "label"));
    if (kinds) {
      header.add(1, "kind");
    }
    print(header, answers, nodes -> nodes.stream().map(row).toList());
    return summary(answers, List::size, noun, noun + "s");
  }

  /** Such as "20 tags; none for 1 of the queries." */
  static <T> String summary(Map<Long, T> answers, ToLongFunction<T> size, String one, String many) {
    long total = answers.values().stream().mapToLong(size).sum();
    long empty = answers.values().stream().mapToLong(size).filter(count -> count == 0).count();
    boolean tellsEmpty = empty > 0 && !answers.containsKey(NO_LINE);
    return format("%,d %s", total, total == 1 ? one : many)
        + (tellsEmpty ? "; none for " + empty + " of the queries." : ".");
  }
}
