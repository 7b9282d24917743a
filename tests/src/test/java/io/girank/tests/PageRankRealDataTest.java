package io.girank.tests;

import static io.girank.tests.Run.girank;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Published files, against scores from igraph and from the Graphalytics reference. */
@Tag("slow")
class PageRankRealDataTest {
  @TempDir Path folder;

  /** {@code top} alternates the ends of names and their scores. */
  private void check(String file, List<?> flags, int nodes, int links, Object... top) {
    Path output = folder.resolve("out");
    List<List<String>> rows =
        girank("pagerank", Inputs.real(file), flags, "--tolerance", 1e-9, "-o", output).rows();
    for (int i = 0; i < top.length / 2; i++) {
      assertThat(rows.get(i).get(1)).endsWith((String) top[2 * i]);
      assertThat(Double.parseDouble(rows.get(i).get(2)))
          .isCloseTo((Double) top[2 * i + 1], within(1.5e-9));
    }
    JsonNode run = Inputs.runJson(output);
    assertThat(run.path("nodes").asInt()).isEqualTo(nodes);
    assertThat(run.path("links").asInt()).isEqualTo(links);
  }

  @Test
  void amharicPageLinks() {
    check(
        "dbpedia-am/page-links.ttl.bz2",
        List.of(),
        50_260,
        147_062,
        "/January",
        0.0107803068,
        "/December",
        0.0107779976,
        "/አማርኛ",
        0.0101613617);
  }

  @Test
  void amharicPageLinksWithRedirects() {
    check(
        "dbpedia-am/page-links.ttl.bz2",
        List.of("--redirects", Inputs.real("dbpedia-am/redirects.ttl.bz2")),
        43_452,
        138_316,
        "/መደብ:ተረትና_ምሳሌ",
        0.0140373437,
        "/አማርኛ",
        0.0139253721);
  }

  @Test
  void amharicInfoboxes() {
    check(
        "dbpedia-am/infobox-properties.ttl.bz2",
        List.of(),
        4_928,
        6_135,
        "/calendar-conversion.cgi",
        0.0418327687,
        "/ኢትዮጵያ",
        0.0157909983);
  }

  @Test
  void wikispeedia() {
    check(
        "wikispeedia/links.tsv",
        List.of(),
        4_592,
        119_882,
        "United_States",
        0.00956483763,
        "France",
        0.00644454356);
  }

  @Test
  void wikispeediaPersonalized() {
    check(
        "wikispeedia/links.tsv",
        List.of("--personalize", "Sun=3", "--personalize", "Apple"),
        4_592,
        119_882,
        "Sun",
        0.115193485,
        "Apple",
        0.0377947341,
        "United_States",
        0.00806677238);
  }

  @Test
  void snapVotes() {
    check(
        "graphs/wiki-Vote.txt",
        List.of(),
        7_115,
        103_689,
        "4037",
        0.00460717352,
        "15",
        0.00367986406);
  }

  @Test
  void konectFoodWeb() {
    check(
        "graphs/foodweb-baydry.konect",
        List.of("--weighted"),
        128,
        2_137,
        "57",
        0.252867908,
        "18",
        0.113661233);
  }

  @Test
  void matrixMarketKarateClub() {
    check("graphs/karate.mtx", List.of(), 34, 156, "34", 0.100919182, "1", 0.0969972854);
  }

  @ParameterizedTest
  @ValueSource(strings = {"blocks", "nodes"})
  void graphalytics(String layout) throws IOException {
    Map<String, Double> scores =
        girank(
                "pagerank",
                Inputs.real("graphalytics/pr-input"),
                "--format",
                "adjacency",
                "--iterations",
                14,
                "--top",
                "all",
                "--layout",
                layout)
            .scores();
    List<String> reference = Files.readAllLines(Inputs.real("graphalytics/pr-output"));
    assertThat(scores).hasSameSizeAs(reference);
    for (String line : reference) {
      assertThat(scores.get(line.split(" ")[0]))
          .isCloseTo(Double.valueOf(line.split(" ")[1]), withinPercentage(0.01));
    }
  }
}
