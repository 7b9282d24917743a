package io.girank.driver.command;

import io.girank.api.Row;
import io.girank.driver.console.Terminal;
import io.girank.engine.algorithm.Algorithm;
import io.girank.engine.name.Kind;
import io.girank.engine.option.Option;
import io.girank.folkrank.AdaptedRank;
import io.girank.folkrank.FolkRank;
import io.girank.socialrank.SocialRank;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The three rankings of resources, tags and users. */
public abstract class FolksonomyCommand extends GraphCommand {
  @CommandLine.Option(
      names = "--kind",
      paramLabel = "KIND",
      description = "Print only one of resource, tag, user.")
  private @Nullable Kind kind;

  private FolksonomyCommand(Terminal terminal, Algorithm algorithm) {
    super(terminal, algorithm);
  }

  @Override
  final boolean shows(Row row) {
    return kind == null || row.kind().equals(Option.spelling(kind));
  }

  /** {@code girank socialrank}. */
  @Command(
      description = "Rank resources, tags and users by SocialPageRank.",
      footer = "  girank socialrank tags.csv --labels movies.csv --kind resource")
  public static final class Social extends FolksonomyCommand {
    public Social(Terminal terminal) {
      super(terminal, SocialRank.ALGORITHM);
    }
  }

  /** {@code girank adaptedrank}. */
  @Command(
      description = "Rank resources, tags and users by Adapted PageRank.",
      footer = {
        "  girank adaptedrank tags.csv",
        "  girank adaptedrank tags.csv --alpha 0 --beta 0.85 --gamma 0.15"
      })
  public static final class Adapted extends FolksonomyCommand {
    public Adapted(Terminal terminal) {
      super(terminal, AdaptedRank.ALGORITHM);
    }
  }

  /** {@code girank folkrank}. */
  @Command(
      description = "Rank resources, tags and users for a topic, by FolkRank.",
      footer = {
        "  girank folkrank user_taggedartists.dat --tag-names tags.dat --labels artists.dat --prefer tag:jazz",
        "  girank folkrank tags.csv --prefer user:62 --prefer tag:funny=2 --kind resource"
      })
  public static final class Folk extends FolksonomyCommand {
    public Folk(Terminal terminal) {
      super(terminal, FolkRank.ALGORITHM);
    }
  }
}
