package io.girank.memory;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.girank.components.Components;
import io.girank.distances.Distances;
import io.girank.engine.load.Intake;
import io.girank.stats.Stats;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Graphs whose nodes lie far apart. */
class LongShapesTest {
  private static final int NODES = 2_000;

  /** The links of {@code pattern} for each node, whose numbers are that node and the next two. */
  private static Consumer<Intake> chain(int links, int nodes, String pattern) {
    return MemoryJob.links(
        IntStream.range(0, links)
            .mapToObj(i -> String.format(pattern, i, (i + 1) % nodes, (i + 2) % nodes))
            .collect(Collectors.joining(" ")));
  }

  @ParameterizedTest
  @CsvSource({
    "blocks, false, 1999, n%d>n%d, 1, 100",
    "nodes, false, 1999, n%d>n%d, 1, 100",
    "blocks, true, 1999, n%d>n%d, 2000, 1000",
    "blocks, true, 2000, n%d>n%d, 1, 100",
    "nodes, true, 2000, n%d>n%d, 1, 100",
    "nodes, true, 1999, n%1$d>n%2$d n%2$d>n%1$d, 1, 100",
    "blocks, true, 1998, n%1$d>n%2$d n%2$d>n%3$d n%3$d>n%1$d, 1, 1000"
  })
  void aChainOrRingTakesFewSupersteps(
      String layout, boolean strong, int links, String pattern, int components, int most) {
    JsonNode facts =
        MemoryJob.run(
                Components.ALGORITHM,
                layout.equals("blocks") ? 4 : MemoryJob.NODES,
                chain(links, NODES, pattern),
                "strong=" + strong)
            .report();

    assertThat(facts.path("components").asInt()).isEqualTo(components);
    assertThat(facts.path("supersteps").asInt()).isLessThan(most);
  }

  /** In a ring every node is as far out as any other, so bounds clear few of them. */
  @Test
  void boundsThatHaveNotMetAreBothGiven() {
    Consumer<Intake> ring = chain(41, 41, "n%d>n%d");
    MemoryJob cut = MemoryJob.run(Stats.ALGORITHM, 2, ring, "diameter-rounds=1");
    assertThat(cut.numbers())
        .containsEntry("diameter_at_least", 20.0)
        .containsEntry("diameter_at_most", 40.0)
        .doesNotContainKey("diameter");
    assertThat(cut.report().path("notices").toString()).contains("--diameter-rounds");
    assertThat(MemoryJob.run(Stats.ALGORITHM, 2, ring).numbers()).containsEntry("diameter", 20.0);
  }

  /**
   * Hop counts outgrow their bits three times, and a lone block takes them all in one superstep.
   */
  @ParameterizedTest
  @CsvSource({"1, 6", "3, 310"})
  void hopsAlongAChainAreCounted(int blocks, int supersteps) {
    MemoryJob job =
        MemoryJob.run(
            Distances.ALGORITHM,
            blocks,
            chain(300, 301, "n%d>n%d"),
            "seed=n0,n7",
            "max-distance=all");
    assertThat(job.rows())
        .hasSize(301)
        .allSatisfy(
            row -> {
              int node = Integer.parseInt(row.get(0).substring(1));
              assertThat(row).containsExactly("n" + node, "" + node, "" + Math.max(-1, node - 7));
            });
    assertThat(job.report().path("iterations").asInt()).isEqualTo(300);
    assertThat(job.report().path("supersteps").asInt()).isLessThan(supersteps);
  }
}
