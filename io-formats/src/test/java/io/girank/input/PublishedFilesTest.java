package io.girank.input;

import static io.girank.input.Reading.links;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.girank.engine.BadInputException;
import io.girank.engine.algorithm.InputKind;
import io.girank.input.read.SideFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real files as they are published. The counts are those of igraph, pandas and rdflib. */
class PublishedFilesTest {
  private static Path data(String name) {
    Path file =
        Path.of(System.getProperty("project.root"))
            .resolve("../shared/data")
            .resolve(name)
            .normalize();
    assumeTrue(
        Files.exists(file) || "true".equals(System.getenv("CI")), "The real data is absent.");
    return file;
  }

  @ParameterizedTest
  @CsvSource({
    "dbpedia-am/page-links.ttl.bz2, 50260, 147062",
    "dbpedia-am/infobox-properties.ttl.bz2, 4928, 6135",
    "wikispeedia/links.tsv, 4592, 119882",
    "graphs/wiki-Vote.txt, 7115, 103689",
    "graphs/foodweb-baydry.konect, 128, 2137",
    "graphs/karate.mtx, 34, 156"
  })
  void graphsHaveTheirKnownSize(String name, int nodes, int links) throws IOException {
    Reading reading = links(data(name), "split-size=250k");
    assertThat(reading.nodes()).hasSize(nodes);
    assertThat(new HashSet<>(reading.records())).hasSize(links);
    assertThat(reading.rejected()).isEmpty();
  }

  @Test
  void redirectsShrinkDbpediaToItsKnownSize() throws IOException {
    Reading reading =
        links(
            data("dbpedia-am/page-links.ttl.bz2"),
            "redirects=" + data("dbpedia-am/redirects.ttl.bz2"));
    assertThat(reading.nodes()).hasSize(43_452);
    assertThat(new HashSet<>(reading.records())).hasSize(138_316);
  }

  @Test
  void theGraphalyticsGraphHasTheNodesOfItsReferenceOutput() throws IOException {
    assertThat(links(data("graphalytics/pr-input"), "format=adjacency").nodes())
        .containsExactlyInAnyOrderElementsOf(
            Files.readAllLines(data("graphalytics/pr-output")).stream()
                .map(line -> line.split(" ")[0])
                .toList());
  }

  @Test
  void lastFmHasItsKnownSize() throws IOException {
    List<String> rows =
        Reading.tags(data("lastfm/user_taggedartists.dat"), "tag-names=" + data("lastfm/tags.dat"))
            .records();
    assertThat(new HashSet<>(rows)).hasSize(186_479);
    assertThat(
            rows.stream()
                .map(row -> row.substring(row.indexOf('|'), row.lastIndexOf('|')))
                .distinct())
        .hasSize(9749);

    Map<String, String> artists = new HashMap<>();
    new SideFiles(Reading.conf("strict"), warning -> {})
        .labels(
            data("lastfm/artists.dat").toString(),
            (name, text, preference) -> artists.put(name, text));
    assertThat(artists).hasSize(17_632).containsEntry("610", "Miles Davis");
  }

  @Test
  void movieLensIsReadWithNoFlag() throws IOException {
    assertThat(Reading.tags(data("movielens/tags.csv"), "strict").records())
        .hasSize(3683)
        .startsWith("336|pixar|1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"w3c/rdf-n-triples", "w3c/rdf-n-quads"})
  void strictReadingPassesTheW3cSuite(String suite) throws IOException {
    Map<String, Boolean> positive = new HashMap<>();
    Map<String, String> files = new HashMap<>();
    for (String triple : Reading.of(InputKind.TRIPLES, data(suite + "/manifest.ttl")).records()) {
      String[] terms = triple.split(" ", 3);
      if (terms[1].endsWith("#action")) {
        files.put(terms[0], terms[2]);
      } else if (terms[1].endsWith("#type") && terms[2].endsWith("Syntax")) {
        positive.put(terms[0], terms[2].contains("Positive"));
      }
    }
    assertThat(files).hasSizeGreaterThan(60);
    for (String test : files.keySet()) {
      assertThat(accepts(data(suite).resolve(files.get(test))))
          .as(test)
          .isEqualTo(positive.get(test));
    }
  }

  private static boolean accepts(Path file) throws IOException {
    try {
      Reading.of(InputKind.TRIPLES, file, "format=ntriples", "strict");
      return true;
    } catch (BadInputException e) {
      // A document with no triples is valid, though there is nothing in it for a job.
      return e.getMessage().contains("is empty");
    }
  }
}
