package io.girank.tests.shape;

import static io.girank.tests.Run.girank;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.girank.tests.Inputs;
import io.girank.tests.Run;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Graphs whose nodes lie far apart. */
@Tag("slow")
class LongShapesTest {
  private static final int NODES = 10_000;

  @TempDir Path folder;

  /** The links of {@code pattern} for each node, whose numbers are that node and the next two. */
  private Path chain(int links, int nodes, String pattern) {
    return Inputs.links(
        folder,
        IntStream.range(0, links)
            .mapToObj(i -> String.format(pattern, i, (i + 1) % nodes, (i + 2) % nodes))
            .collect(Collectors.joining(" ")));
  }

  @ParameterizedTest
  @CsvSource({
    "blocks, false, 9999, n%d>n%d, 1, 100",
    "nodes, false, 9999, n%d>n%d, 1, 100",
    "blocks, true, 9999, n%d>n%d, 10000, 1000",
    "blocks, true, 10000, n%d>n%d, 1, 100",
    "nodes, true, 10000, n%d>n%d, 1, 100",
    "nodes, true, 9999, n%1$d>n%2$d n%2$d>n%1$d, 1, 100",
    "blocks, true, 9998, n%1$d>n%2$d n%2$d>n%3$d n%3$d>n%1$d, 1, 1000"
  })
  void aChainOrRingTakesFewSupersteps(
      String layout, boolean strong, int links, String pattern, int components, int most) {
    Path output = folder.resolve("out");
    girank(
            "components",
            chain(links, NODES, pattern),
            "--strong=" + strong,
            "--layout",
            layout,
            "--blocks",
            4,
            "-o",
            output)
        .ok();
    JsonNode facts = Inputs.runJson(output);

    assertThat(facts.path("components").asInt()).isEqualTo(components);
    assertThat(facts.path("supersteps").asInt()).isLessThan(most);
  }

  /** In a ring every node is as far out as any other, so bounds clear few of them. */
  @Test
  void boundsThatHaveNotMetAreBothGiven() {
    Path ring = chain(41, 41, "n%d>n%d");
    Run cut = girank("stats", ring, "--diameter-rounds", 1);
    assertThat(Measures.of(cut))
        .containsEntry("diameter_at_least", 20.0)
        .containsEntry("diameter_at_most", 40.0)
        .doesNotContainKey("diameter");
    assertThat(cut.err()).contains("--diameter-rounds");
    assertThat(Measures.of(girank("stats", ring))).containsEntry("diameter", 20.0);
  }
}
