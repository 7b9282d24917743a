package io.girank.driver.command;

import io.girank.driver.console.Terminal;
import io.girank.folkrank.AdaptedRankMaster;
import io.girank.folkrank.FolkRankMaster;
import io.girank.graph.GraphMaster;
import io.girank.name.Kind;
import io.girank.option.Option;
import io.girank.output.RunFolder;
import io.girank.socialrank.SocialRankMaster;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The three rankings of resources, tags and users. */
public abstract class FolksonomyCommand extends RankingCommand {
  @CommandLine.Option(
      names = "--kind",
      paramLabel = "KIND",
      description = "Print only one of resource, tag, user.")
  private @Nullable Kind kind;

  private FolksonomyCommand(Terminal terminal, String name, GraphMaster master) {
    super(terminal, name, master);
  }

  @Override
  protected final void print(RunFolder run) throws IOException {
    print(
        Ranking.top(run, top()).stream()
            .filter(row -> kind == null || row.kind().equals(Option.spelling(kind)))
            .toList(),
        true);
  }

  /** {@code girank socialrank}. */
  @Command(
      description = "Rank resources, tags and users by SocialPageRank.",
      footer = "  girank socialrank tags.csv --labels movies.csv --kind resource")
  public static final class SocialRank extends FolksonomyCommand {
    public SocialRank(Terminal terminal) {
      super(terminal, "socialrank", new SocialRankMaster());
    }
  }

  /** {@code girank adaptedrank}. */
  @Command(
      description = "Rank resources, tags and users by Adapted PageRank.",
      footer = {
        "  girank adaptedrank tags.csv",
        "  girank adaptedrank tags.csv --alpha 0 --beta 0.85 --gamma 0.15"
      })
  public static final class AdaptedRank extends FolksonomyCommand {
    public AdaptedRank(Terminal terminal) {
      super(terminal, "adaptedrank", new AdaptedRankMaster());
    }
  }

  /** {@code girank folkrank}. */
  @Command(
      description = "Rank resources, tags and users for a topic, by FolkRank.",
      footer = {
        "  girank folkrank user_taggedartists.dat --tag-names tags.dat --labels artists.dat --prefer tag:jazz",
        "  girank folkrank tags.csv --prefer user:62 --prefer tag:funny=2 --kind resource"
      })
  public static final class FolkRank extends FolksonomyCommand {
    public FolkRank(Terminal terminal) {
      super(terminal, "folkrank", new FolkRankMaster());
    }
  }
}
