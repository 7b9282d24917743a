package io.girank.tests.shape;

import static io.girank.tests.Run.girank;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.girank.tests.Inputs;
import io.girank.tests.Run;
import java.nio.file.Path;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Published graphs, against the answers of other tools. */
@Tag("slow")
class RealShapesTest {
  private static Path wikispeedia() {
    return Inputs.real("wikispeedia/links.tsv");
  }

  @ParameterizedTest
  @CsvSource({
    "wikispeedia/links.tsv, 110, 5, 2, 4589, 5, 3.2025",
    "graphs/wiki-Vote.txt, 0, 1005, 24, 7066, 7, 3.3410"
  })
  void stats(
      String file,
      double loops,
      double dangling,
      double components,
      double largest,
      double diameter,
      double average) {
    Map<String, Double> measures = Measures.of(girank("stats", Inputs.real(file)));
    assertThat(measures)
        .containsAllEntriesOf(
            Map.of(
                "loops",
                loops,
                "dangling",
                dangling,
                "components",
                components,
                "largest_component",
                largest,
                "diameter",
                diameter));
    assertThat(measures.get("average_distance")).isCloseTo(average, within(0.03));
    assertThat(Measures.of(girank("stats", Inputs.real(file), "--exact")).get("average_distance"))
        .isCloseTo(average, within(5e-5));
  }

  @ParameterizedTest
  @CsvSource({"wikispeedia/links.tsv, 519, 4051", "graphs/wiki-Vote.txt, 5816, 1300"})
  void strongComponents(String file, int count, long largest) {
    Map<String, Long> sizes =
        girank("components", Inputs.real(file), "--strong", "--top", "all").rows().stream()
            .collect(Collectors.groupingBy(row -> row.get(1), Collectors.counting()));
    assertThat(sizes).hasSize(count);
    assertThat(Collections.max(sizes.values())).isEqualTo(largest);
  }

  @Test
  void exactHarmonicCentrality() {
    girank("harmonic", wikispeedia(), "--exact", "--top", 3)
        .hasScores(
            Map.of("United_States", 3044.916667, "United_Kingdom", 2735.416667, "France", 2726.75),
            1e-6);
    girank("harmonic", Inputs.real("graphs/wiki-Vote.txt"), "--exact", "--top", 1)
        .hasScores(Map.of("4037", 2382.859524), 1e-6);
  }

  @Test
  void theDefaultEstimateIsWithinThreePercentAndFindsTheTop() {
    Map<String, Double> exact =
        girank("harmonic", wikispeedia(), "--exact", "--top", "all").scores();
    Run run = girank("harmonic", wikispeedia(), "--top", "all");
    Map<String, Double> estimated = run.scores();
    double meanError =
        exact.entrySet().stream()
            .filter(node -> node.getValue() > 0)
            .mapToDouble(node -> Math.abs(estimated.get(node.getKey()) / node.getValue() - 1))
            .average()
            .orElseThrow();
    List<String> top = exact.keySet().stream().limit(100).toList();
    long found = estimated.keySet().stream().limit(100).filter(top::contains).count();
    System.out.printf(
        "Harmonic centrality: mean error %.4f, %d of the top 100%n", meanError, found);
    assertThat(meanError).isLessThanOrEqualTo(0.03);
    assertThat(found).isGreaterThanOrEqualTo(90);
    assertThat(run.err()).contains("standard error of 1.6%");
  }

  @Test
  void hits() {
    girank("hits", wikispeedia(), "--kind", "authority", "--top", 2)
        .hasScores(Map.of("authority:United_States", 0.274833, "authority:France", 0.213709), 2e-6);
    girank("hits", wikispeedia(), "--kind", "hub", "--top", 1)
        .hasScores(Map.of("hub:Driving_on_the_left_or_right", 0.104240), 2e-6);
    girank("hits", Inputs.real("graphs/wiki-Vote.txt"), "--top", "all")
        .includesScores(Map.of("authority:2398", 0.092119, "hub:2565", 0.219184), 2e-6);
  }

  @Test
  void weightedDistancesInAFoodWeb() {
    DoubleSummaryStatistics sums =
        girank(
                "distances",
                Inputs.real("graphs/foodweb-baydry.konect"),
                "--weighted",
                "--seed",
                1,
                "--top",
                "all")
            .rows()
            .stream()
            .mapToDouble(row -> Double.parseDouble(row.get(1)))
            .filter(sum -> sum >= 0)
            .summaryStatistics();
    assertThat(sums.getCount()).isEqualTo(128);
    assertThat(sums.getMax()).isCloseTo(180, within(1e-6));
    assertThat(sums.getSum()).isCloseTo(1079.445749, within(1e-6));
  }
}
