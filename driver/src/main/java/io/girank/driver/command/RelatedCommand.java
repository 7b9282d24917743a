package io.girank.driver.command;

import static io.girank.output.Sentences.format;

import com.google.common.collect.Maps;
import io.girank.api.Index;
import io.girank.api.Relatives;
import io.girank.api.Suggestions;
import io.girank.driver.console.Exit;
import io.girank.engine.BadInputException;
import io.girank.engine.name.Kind;
import io.girank.engine.option.Option;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code girank related}. */
@Command(
    description =
        "Show what belongs with a node of an index: the top of its personalised PageRank or, with tags, its FolkRank.",
    footer = {
      "  girank related wiki --from Zebra",
      "  girank related music --from tag:jazz --kind resource",
      "  girank related wiki --queries nodes.txt --precision 1e-6"
    })
public final class RelatedCommand extends QuestionCommand {
  @CommandLine.Option(
      names = "--from",
      arity = "1..*",
      paramLabel = "NODE",
      description =
          "The start nodes: each a name or a whole title, or with tags KIND:NAME. Repeatable.")
  private List<String> from = new ArrayList<>();

  @CommandLine.Option(
      names = "--queries",
      paramLabel = "FILE",
      description =
          "Lines of a start node, or of several with tabs between them. - is standard input.")
  private @Nullable String queryFile;

  @CommandLine.Option(
      names = "--kind",
      paramLabel = "KIND",
      description = "Print only one of resource, tag, user.")
  private @Nullable Kind kind;

  @CommandLine.Option(
      names = "--top",
      paramLabel = "N|all",
      description = "How many nodes of each kind to print for each query. Default: 10.")
  private String top = "10";

  @CommandLine.Option(
      names = "--precision",
      paramLabel = "X",
      description =
          "Work until no score can be off by more than X, up to a limit. Default: what a few milliseconds give.")
  private @Nullable Double precision;

  @Override
  public Integer call() throws IOException {
    if (from.isEmpty() == (queryFile == null)) {
      throw new BadInputException("Give either --from NODE, or --queries FILE.");
    }
    int most = TOP.parse(top);
    try (Index index = open()) {
      Map<Long, Suggestions> answers =
          ask(
              queryFile,
              () -> index.related(question(from.toArray(String[]::new), most)),
              line -> index.related(question(line.text().strip().split("\\s*\t\\s*", -1), most)));
      report(answers, index.hasTags());
    }
    return Exit.DONE;
  }

  private Relatives question(String[] nodes, int most) {
    Relatives question = Relatives.of(nodes).top(most);
    if (kind != null) {
      question.kind(Option.spelling(kind));
    }
    return precision == null ? question : question.precision(precision);
  }

  private void report(Map<Long, Suggestions> answers, boolean kinds) {
    String summary =
        printSuggestions(Maps.transformValues(answers, Suggestions::top), kinds, "related node");
    double bound = answers.values().stream().mapToDouble(Suggestions::bound).max().orElse(0);
    if (precision != null && bound > precision) {
      terminal.notice(
          "The limit on a question's work or on rounding came before --precision %s; for exact scores run %s."
              .formatted(precision, kinds ? "folkrank --prefer" : "pagerank --personalize"));
    }
    // Rounded upwards, so that it is still a bound.
    double shown =
        BigDecimal.valueOf(bound).round(new MathContext(2, RoundingMode.UP)).doubleValue();
    terminal.message(summary + format(" Error bound reached: %.1e for each score.", shown));
  }
}
