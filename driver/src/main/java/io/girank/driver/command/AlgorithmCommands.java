package io.girank.driver.command;

import io.girank.api.Job;
import io.girank.api.Row;
import io.girank.components.Components;
import io.girank.distances.Distances;
import io.girank.engine.algorithm.Algorithm;
import io.girank.engine.name.Kind;
import io.girank.engine.option.Option;
import io.girank.folkrank.AdaptedRank;
import io.girank.folkrank.FolkRank;
import io.girank.harmonic.Harmonic;
import io.girank.hits.Hits;
import io.girank.socialrank.SocialRank;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The commands that add no more than a flag to their algorithm. */
public final class AlgorithmCommands {
  private AlgorithmCommands() {}

  /** The three rankings of resources, tags and users. */
  private abstract static class FolksonomyCommand extends GraphCommand {
    @CommandLine.Option(
        names = "--kind",
        paramLabel = "KIND",
        description = "Print only one of resource, tag, user.")
    private @Nullable Kind kind;

    FolksonomyCommand(Algorithm algorithm) {
      super(algorithm);
    }

    @Override
    final boolean shows(Row row) {
      return kind == null || row.kind().equals(Option.spelling(kind));
    }
  }

  /** {@code girank socialrank}. */
  @Command(
      description = "Rank resources, tags and users by SocialPageRank.",
      footer = "  girank socialrank tags.csv --labels movies.csv --kind resource")
  public static final class SocialRankCommand extends FolksonomyCommand {
    public SocialRankCommand() {
      super(SocialRank.ALGORITHM);
    }
  }

  /** {@code girank adaptedrank}. */
  @Command(
      description = "Rank resources, tags and users by Adapted PageRank.",
      footer = {
        "  girank adaptedrank tags.csv",
        "  girank adaptedrank tags.csv --alpha 0 --beta 0.85 --gamma 0.15"
      })
  public static final class AdaptedRankCommand extends FolksonomyCommand {
    public AdaptedRankCommand() {
      super(AdaptedRank.ALGORITHM);
    }
  }

  /** {@code girank folkrank}. */
  @Command(
      description = "Rank resources, tags and users for a topic, by FolkRank.",
      footer = {
        "  girank folkrank user_taggedartists.dat --tag-names tags.dat --labels artists.dat --prefer tag:jazz",
        "  girank folkrank tags.csv --prefer user:62 --prefer tag:funny=2 --kind resource"
      })
  public static final class FolkRankCommand extends FolksonomyCommand {
    public FolkRankCommand() {
      super(FolkRank.ALGORITHM);
    }
  }

  /** {@code girank hits}. */
  @Command(
      description = "Rank nodes as authorities and as hubs, by Kleinberg's HITS.",
      footer = {
        "  girank hits links.tsv",
        "  girank hits flows.csv --weighted --kind hub --top 20"
      })
  public static final class HitsCommand extends GraphCommand {
    @CommandLine.Option(
        names = "--kind",
        paramLabel = "KIND",
        description = "Print only one of authority, hub.")
    private Hits.@Nullable Role kind;

    public HitsCommand() {
      super(Hits.ALGORITHM);
    }

    @Override
    boolean shows(Row row) {
      return kind == null || row.kind().equals(Option.spelling(kind));
    }
  }

  /** {@code girank harmonic}. */
  @Command(
      description = "Rank nodes by harmonic centrality: how near all other nodes are to them.",
      footer = {
        "  girank harmonic links.tsv --registers 1024 -o ranks",
        "  girank harmonic small.tsv --exact"
      })
  public static final class HarmonicCommand extends GraphCommand {
    public HarmonicCommand() {
      super(Harmonic.ALGORITHM);
    }
  }

  /** {@code girank components}. */
  @Command(
      description = "Find the pieces of a graph, each named by its least node name.",
      footer = {
        "  girank components links.tsv --top all",
        "  girank components links.tsv --strong --largest-component -o core"
      })
  public static final class ComponentsCommand extends GraphCommand {
    public ComponentsCommand() {
      super(Components.ALGORITHM);
    }
  }

  /** {@code girank distances}. */
  @Command(
      description = "Count the hops, or add up the weights, from a few seed nodes to every node.",
      footer = {
        "  girank distances links.tsv --seed Sun --max-distance all --top all",
        "  girank distances roads.gr --weighted --seed 1 --top all",
        "  girank distances page-links.ttl.bz2 --seeds 256 --direction both -o distances"
      })
  public static final class DistancesCommand extends GraphCommand {
    @CommandLine.Mixin private SeedFile seedFile = new SeedFile();

    public DistancesCommand() {
      super(Distances.ALGORITHM);
    }

    @Override
    void describe(Job job) {
      super.describe(job);
      seedFile.addTo(job);
    }

    @Override
    String hint() {
      return " -1 means not reached within --max-distance.";
    }
  }
}
