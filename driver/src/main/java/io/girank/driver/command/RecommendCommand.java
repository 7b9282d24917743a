package io.girank.driver.command;

import io.girank.api.Index;
import io.girank.api.Suggestion;
import io.girank.driver.console.Exit;
import io.girank.engine.BadInputException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
public final class RecommendCommand extends QuestionCommand {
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

  @Override
  public Integer call() throws IOException {
    if ((user == null) == (queryFile == null)) {
      throw new BadInputException("Give either --user USER, or --queries FILE.");
    }
    int most = TOP.parse(top);
    try (Index index = open()) {
      Map<Long, List<Suggestion>> answers =
          ask(
              queryFile,
              () -> recommend(index, Objects.requireNonNull(user), "", most),
              line -> recommend(index, line.part(0, 2), line.part(1, 2), most));
      terminal.message(printSuggestions(answers, false, "recommendation"));
    }
    return Exit.DONE;
  }

  /** A line with no resource of its own takes that of {@code --resource}. */
  private List<Suggestion> recommend(Index index, String name, String own, int most) {
    String tagged = own.isEmpty() ? resource : own;
    return tagged.isEmpty()
        ? index.recommendResources(name, most)
        : index.recommendTags(name, tagged, most);
  }
}
