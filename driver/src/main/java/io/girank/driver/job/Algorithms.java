package io.girank.driver.job;

import io.girank.components.Components;
import io.girank.distances.Distances;
import io.girank.engine.algorithm.Algorithm;
import io.girank.folkrank.AdaptedRank;
import io.girank.folkrank.FolkRank;
import io.girank.harmonic.Harmonic;
import io.girank.hits.Hits;
import io.girank.output.RunFolder;
import io.girank.pagerank.PageRank;
import io.girank.path.RdfPath;
import io.girank.socialrank.SocialRank;
import io.girank.stats.Stats;
import java.util.List;

/** All algorithms, by the name that a result's {@code run.json} gives. */
public final class Algorithms {
  public static final List<Algorithm> ALL =
      List.of(
          PageRank.ALGORITHM,
          SocialRank.ALGORITHM,
          AdaptedRank.ALGORITHM,
          FolkRank.ALGORITHM,
          Distances.ALGORITHM,
          RdfPath.ALGORITHM,
          Components.ALGORITHM,
          Stats.ALGORITHM,
          Harmonic.ALGORITHM,
          Hits.ALGORITHM);

  private Algorithms() {}

  /** The algorithm that wrote {@code run}. */
  public static Algorithm of(RunFolder run) {
    String command =
        run.require(ALL.stream().map(Algorithm::name).toArray(String[]::new)).command();
    return ALL.stream()
        .filter(algorithm -> algorithm.name().equals(command))
        .findFirst()
        .orElseThrow();
  }
}
