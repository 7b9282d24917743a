package io.girank.tests;

import static io.girank.tests.Run.girank;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The accelerated solver in whole jobs. Its maths is tested in {@code computations}. */
class SolverTest {
  @TempDir Path folder;

  private JsonNode facts() {
    return Inputs.runJson(folder.resolve("out"));
  }

  private Map<String, Double> scores(Object... words) {
    return girank(Run.words(words), "--top", "all", "-o", folder.resolve("out"), "--overwrite")
        .scores();
  }

  private static double distance(Map<String, Double> a, Map<String, Double> b) {
    assertThat(a.keySet()).isEqualTo(b.keySet());
    return a.keySet().stream().mapToDouble(node -> Math.abs(a.get(node) - b.get(node))).sum();
  }

  @Test
  void scoresThatTendToZeroAreNotNegativeAndTheBoundHolds() {
    // Nothing leads from a to the others, so their scores die out.
    Path links = Inputs.links(folder, "a>b b>a c>d d>e e>c e>d d>f f>c f>a c>g g>c");
    Map<String, Double> scores = scores("pagerank", links, "--personalize", "a", "--blocks", 3);
    Map<String, Double> limit = new HashMap<>(Map.of("a", 1 / 1.85, "b", 0.85 / 1.85));
    Stream.of("c", "d", "e", "f", "g").forEach(node -> limit.put(node, 0.0));
    assertThat(facts().path("solver").asText()).isEqualTo("accelerated");
    assertThat(scores.values()).allMatch(score -> score >= 0).contains(0.0);
    assertThat(scores.values().stream().mapToDouble(x -> x).sum()).isCloseTo(1, within(1e-14));
    assertThat(distance(scores, limit)).isLessThan(facts().path("error_bound").asDouble());
  }

  @ParameterizedTest
  @ValueSource(strings = {"--solver=power", "--iterations=2", "--trace", "--layout=nodes"})
  void theseAskForThePlainIteration(String flag) {
    scores("pagerank", Inputs.links(folder, "a>b b>a"), flag);
    assertThat(facts().path("solver").asText()).isEqualTo("power");
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "pagerank, wikispeedia/links.tsv, 20, 1e-6",
    "adaptedrank, lastfm/user_taggedartists.dat, 60, 1e-6",
    "adaptedrank, movielens/tags.csv, 60, 1e-6",
    "adaptedrank --scaling euclidean, movielens/tags.csv, 90, 1e-6",
    "socialrank, movielens/tags.csv, 20, 1e-4"
  })
  void realDataTakesFewIterationsToThePlainIterationsLimit(
      String command, String file, int iterations, double error) {
    List<String> job = Run.words(List.of(command.split(" ")), Inputs.real(file));
    Map<String, Double> limit =
        scores(job, "--solver", "power", "--tolerance", 1e-8, "--max-iterations", 1000);
    Map<String, Double> scores = scores(job);
    assertThat(facts().path("iterations").asInt()).isLessThanOrEqualTo(iterations);
    assertThat(distance(scores, limit)).isLessThan(error);
    assertThat(scores.values()).allMatch(score -> score >= 0);
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"--solver=accelerated", "--solver=power", "--layout=nodes"})
  void withoutJumpsTheToleranceBoundsTheDistanceToTheDegrees(String flag) {
    StringBuilder chain = new StringBuilder("user,tag,resource\n");
    Map<String, Double> limit = new HashMap<>();
    for (int i = 0; i < 12; i++) {
      chain.append(i / 3 + "," + (i + 1) / 3 + "," + (i + 2) / 3 + "\n");
      Stream.of("user:" + i / 3, "tag:" + (i + 1) / 3, "resource:" + (i + 2) / 3)
          .forEach(node -> limit.merge(node, 1 / 36.0, Double::sum));
    }
    assertThat(distance(scores("adaptedrank", Inputs.file(folder, chain.toString()), flag), limit))
        .isLessThan(1e-6);
  }
}
