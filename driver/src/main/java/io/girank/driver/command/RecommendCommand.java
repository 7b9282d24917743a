package io.girank.driver.command;

import io.girank.api.Index;
import io.girank.api.Suggestion;
import io.girank.driver.console.Exit;
import io.girank.driver.console.Terminal;
import io.girank.engine.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code girank recommend}. */
@Command(
    description =
        "Recommend resources that a user has not tagged, or tags for a user to give to a resource.",
    footer = {
      "  girank recommend music --user 2",
      "  girank recommend music --user 2 --resource Radiohead --top 5",
      "  girank recommend music --queries users.tsv"
    })
public final class RecommendCommand implements Callable<Integer> {
  private final Terminal terminal;

  @CommandLine.Parameters(
      index = "0",
      paramLabel = "DIR",
      description = "A folder that girank index wrote with --tags.")
  private Path folder = Path.of("");

  @CommandLine.Option(
      names = "--user",
      paramLabel = "USER",
      description = "The user: NAME or user:NAME.")
  private @Nullable String user;

  @CommandLine.Option(
      names = "--resource",
      paramLabel = "RESOURCE",
      description = "Recommend tags for this resource: a name or a whole title.")
  private String resource = "";

  @CommandLine.Option(
      names = "--queries",
      paramLabel = "FILE",
      description = "Lines of a user and, after a tab, an optional resource. - is standard input.")
  private @Nullable String queryFile;

  @CommandLine.Option(
      names = "--top",
      paramLabel = "N|all",
      description = "How many recommendations to print for each query. Default: 10.")
  private String top = "10";

  @CommandLine.Mixin private DatabaseFlag database = new DatabaseFlag();

  public RecommendCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if ((user == null) == (queryFile == null)) {
      throw new BadInputException("Give either --user USER, or --queries FILE.");
    }
    int most = Flags.TOP.parse(top);
    Map<Long, List<Suggestion>> answers = new LinkedHashMap<>();
    try (Index index = Index.open(folder)) {
      if (user != null) {
        answers.put(0L, recommend(index, user, resource, most));
      } else if (queryFile != null) {
        for (QueryFile.Line line : QueryFile.read(queryFile, database, terminal)) {
          // A line with no resource takes that of --resource.
          String own = line.part(1, 2);
          answers.put(
              line.number(),
              line.ask(
                  () -> recommend(index, line.part(0, 2), own.isEmpty() ? resource : own, most)));
        }
      }
    }
    SuggestionTable.print(terminal, answers, queryFile != null, false);
    terminal.message(SuggestionTable.summary(answers, queryFile != null, "recommendation"));
    return Exit.DONE;
  }

  private static List<Suggestion> recommend(Index index, String user, String resource, int most) {
    return resource.isEmpty()
        ? index.recommendResources(user, most)
        : index.recommendTags(user, resource, most);
  }
}
