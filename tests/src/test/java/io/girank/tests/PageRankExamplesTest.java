package io.girank.tests;

import static io.girank.tests.Run.girank;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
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

/** Small graphs whose scores are known from elsewhere. */
class PageRankExamplesTest {
  private static final Path FIVE_PAGES = Inputs.ROOT.resolve("examples/five-pages.txt");

  @TempDir Path folder;

  private Run rank(String links, Object... flags) {
    return girank("pagerank", Inputs.links(folder, links), "--top", "all", List.of(flags));
  }

  @ParameterizedTest
  @ValueSource(strings = {"blocks", "nodes"})
  void fivePagesFollowThePublishedTable(String layout) {
    Run run =
        girank(
            "pagerank",
            FIVE_PAGES,
            "--damping",
            0.9,
            "--start",
            0,
            "--iterations",
            30,
            "--trace",
            "--layout",
            layout);
    run.hasScores(
        Map.of("0", 0.27300, "1", 0.26575, "2", 0.14619, "3", 0.24722, "4", 0.06784), 5e-6);
    assertThat(run.err())
        .contains("each node):\n  0.02000 0.02000 0.02000 0.92000 0.47000\n")
        .containsPattern("iteration 1: .* 0.02000 0.92000 0.02000 0.02000 0.02000\n")
        .containsPattern("iteration 2: .* 0.04700 0.03800 0.36020 0.36920 0.18560\n");
  }

  @Test
  void danglingRankIsNotLost() {
    rank("a>b c>b").hasScores(Map.of("a", 0.212766, "b", 0.574468, "c", 0.212766), 2e-6);
  }

  @Test
  void danglingRankFollowsThePersonalJump() {
    rank("a>b c>a", "--personalize", "a")
        .hasScores(Map.of("a", 0.540541, "b", 0.459459, "c", 0.0), 2e-6);
  }

  @Test
  void selfLinksCountUnlessDropped() {
    rank("a>a a>b b>a").hasScores(Map.of("a", 0.649123, "b", 0.350877), 2e-6);
    rank("a>a a>b b>a", "--drop-loops").hasScores(Map.of("a", 0.5, "b", 0.5), 1e-12);
  }

  @Test
  void repeatedLinksCountEveryTimeUnlessMerged() {
    String links = "a>b a>b a>c b>a c>a";
    rank(links).includesScores(Map.of("b", 0.325676, "c", 0.187838), 2e-6);
    rank(links, "--duplicates", "merge").includesScores(Map.of("b", 0.256757, "c", 0.256757), 2e-6);
  }

  @Tag("slow")
  @Test
  void manyTinyComponentsDoNotLookConvergedAfterOnePass() {
    StringBuilder links = new StringBuilder();
    for (int i = 0; i < 700_000; i++) {
      links.append("a#\tb#\nb#\ta#\nc#\ta#\n".replace("#", Integer.toString(i, 36)));
    }
    Path output = folder.resolve("out");
    girank("pagerank", Inputs.file(folder, links.toString()), "--top", 0, "-o", output).ok();
    Map<String, Double> copy = new HashMap<>();
    try (Stream<Path> parts = Files.list(output)) {
      for (Path part :
          parts.filter(file -> file.getFileName().toString().startsWith("part-")).toList()) {
        Files.readAllLines(part).stream()
            .filter(row -> row.startsWith("0\t", 1))
            .forEach(
                row ->
                    copy.put(row.substring(0, 1), 700_000 * Double.parseDouble(row.substring(3))));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    assertThat(copy.get("a")).isCloseTo(0.486486, within(2e-6));
    assertThat(copy.get("b")).isCloseTo(0.463514, within(2e-6));
    assertThat(copy.get("c")).isCloseTo(0.05, within(2e-6));
  }

  @Test
  void theIterationCapGivesScoresAWarningAndStatusThree() {
    Run run = rank("a>b b>a c>a", "--max-iterations", 2);
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.out().lines()).hasSize(4);
    assertThat(run.err()).contains("warning: ", "--max-iterations");
  }

  @Test
  void namesWithEqualHashCodesOrOddCharactersStayApart() {
    assertThat(rank("Aa>BB n#1>n#2 007>7 NA>null back\\slash>7", "--iterations", 1).scores())
        .containsOnlyKeys("Aa", "BB", "n#1", "n#2", "007", "7", "NA", "null", "back\\\\slash");
  }

  @ParameterizedTest
  @CsvSource({"a>b b>c c>a, 1", "c>a a>b b>c, 2", "b>c c>a a>b, 5"})
  void tiesAreOrderedByName(String links, int threads) {
    assertThat(rank(links, "--threads", threads).scores().keySet()).containsExactly("a", "b", "c");
  }

  @Test
  void moreBlocksThanNodesWork() {
    Path output = folder.resolve("out");
    rank("a>b c>d e>f", "--blocks", 50, "--threads", 1, "-o", output)
        .includesScores(Map.of("a", 0.350877 / 3, "d", 0.649123 / 3, "f", 0.649123 / 3), 2e-6);
    // Only blocks with a node count. One thread has one block by default.
    assertThat(Inputs.runJson(output).path("blocks").asInt()).isBetween(4, 6);
  }

  @Test
  void anEmbeddedRunSaysThatItHasOneWorkerWhateverIsAsked() {
    Path output = folder.resolve("out");
    assertThat(rank("a>b", "--workers", 3, "--iterations", 1, "-o", output).ok().err())
        .contains("warning: An embedded run has one worker");
    assertThat(Inputs.runJson(output).path("workers").asInt()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"blocks", "nodes"})
  void aWarmStartUsesEarlierScoresOfTheNodesThatRemain(String layout) {
    Path earlier = folder.resolve("earlier");
    // All four nodes score the same.
    rank("a>b b>a gone>lost lost>gone", "--iterations", 1, "-o", earlier).ok();
    // From a = b = 0.5 and c = 0, with half the rank following links.
    rank(
            "a>b b>c c>a",
            "--warm-start",
            earlier,
            "--iterations",
            1,
            "--damping",
            0.5,
            "--layout",
            layout)
        .hasScores(Map.of("a", 1 / 6.0, "b", 5 / 12.0, "c", 5 / 12.0), 1e-15);
  }

  @Test
  void rmsdIsTheRootMeanSquareChange() {
    Path output = folder.resolve("out");
    rank(
            "a>b b>a",
            "--start",
            "a",
            "--damping",
            0.5,
            "--norm",
            "rmsd",
            "--iterations",
            1,
            "-o",
            output)
        .ok();
    assertThat(Inputs.runJson(output).path("residuals").path(0).asDouble())
        .isCloseTo(0.75, within(1e-15));
  }

  @Test
  void aNodeIsNamedInFullOrByAUniqueLocalPart() {
    String links = "http://x.org/Elm>http://y.org/Elm http://y.org/Elm>http://x.org/Oak id=3>id";
    rank(links, "--personalize", "Oak", "--personalize", "id=3", "--damping", 0, "--iterations", 1)
        .includesScores(Map.of("http://x.org/Oak", 0.5, "id=3", 0.5), 1e-15);
    rank(links, "--personalize", "Elm")
        .refused("'Elm' is ambiguous", "http://x.org/Elm", "http://y.org/Elm");
    rank(links, "--start", "Oek").refused("--start 'Oek'", "did you mean 'http://x.org/Oak'");
  }

  @Test
  void badPreferencesAndWeightsAreNamed() {
    rank("a>b", "--personalize", "z").refused("'z'");
    rank("a>b", "--personalize", "a=-1").refused("'a=-1'", "negative");
    for (String bad : List.of("b>c>-1", "b>c>NaN", "b>c")) {
      rank("a>b>1 " + bad + " c>a>2", "--weighted").refused(folder.toString(), "line 2");
    }
  }
}
