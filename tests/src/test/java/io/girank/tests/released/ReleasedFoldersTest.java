package io.girank.tests.released;

import static io.girank.tests.Run.girank;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.girank.tests.Inputs;
import io.girank.tests.Launch;
import io.girank.tests.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Results, indexes and sweeps that the released girank wrote still serve. */
class ReleasedFoldersTest {
  private static final Path EXAMPLES = Release.FOLDER.resolve("examples");

  /** The time of the sweep's input, which {@code sweep.json} records and git does not keep. */
  private static final FileTime SWEPT = FileTime.fromMillis(1_700_000_000_000L);

  @TempDir Path folder;

  /** Asserts that a search gives the columns, hits and scores that the release printed. */
  private static void answersAsReleased(String answer, Path index, Object... query) {
    Run run = girank("search", index, List.of(query), "--top", "all", "--explain").ok();
    List<List<String>> table = Release.table("answers/" + answer + ".tsv");
    List<String> header = table.get(0);
    assertThat(run.out()).startsWith(String.join("\t", header));
    assertThat(run.rows()).hasSize(table.size() - 1);
    for (int row = 1; row < table.size(); row++) {
      for (int column = 0; column < header.size(); column++) {
        String released = table.get(row).get(column);
        String cell = run.rows().get(row - 1).get(column);
        String place = header.get(column) + " of hit " + row;
        if (header.get(column).matches("score|.*_part")) {
          assertThat(Double.valueOf(cell))
              .as(place)
              .isCloseTo(Double.valueOf(released), within(1e-6));
        } else {
          assertThat(cell).as(place).isEqualTo(released);
        }
      }
    }
  }

  private static List<String> partRows(Path output) throws IOException {
    List<String> rows = new ArrayList<>();
    try (Stream<Path> files = Files.list(output)) {
      for (Path file : files.toList()) {
        if (file.getFileName().toString().startsWith("part-")) {
          rows.addAll(Files.readAllLines(file));
        }
      }
    }
    return rows;
  }

  @Test
  void aWarmStartFromReleasedScoresIsAlreadyAtTheAnswer() throws IOException {
    Map<String, Double> released =
        Release.table("pagerank/part-00000-00").stream()
            .collect(Collectors.toMap(row -> row.get(0), row -> Double.valueOf(row.get(1))));
    // From a cold start the release took 50 iterations.
    girank(
            "pagerank",
            EXAMPLES.resolve("wiki/links.tsv"),
            List.of("--warm-start", Release.copy("pagerank", folder)),
            List.of("--iterations", 1, "--top", "all"))
        .hasScores(released, 1e-6);
  }

  @Test
  void releasedPageRankAndDistancesMakeAnIndex() throws IOException {
    Path index = folder.resolve("index");
    girank(
            "index",
            List.of("-o", index),
            List.of("--job", Release.copy("pagerank", folder)),
            List.of("--job", Release.copy("distances", folder)),
            List.of("--text", EXAMPLES.resolve("wiki/text.tsv")))
        .ok();
    answersAsReleased("link-jobs", index, "sun", "--from", "Java");
  }

  @Test
  void releasedFolksonomyRankingsMakeAnIndex() throws IOException {
    Path index = folder.resolve("index");
    girank(
            "index",
            List.of("-o", index),
            List.of("--job", Release.copy("folkrank", folder)),
            List.of("--job", Release.copy("socialrank", folder)))
        .ok();
    answersAsReleased("tag-jobs", index, "example.org");
  }

  @Test
  void aReleasedPathResultIsRecognisedAndOverwrittenWithTheSameRows() throws IOException {
    Path output = Release.copy("path", folder);
    List<String> released = partRows(output);
    List<String> job =
        Run.words("path", "Ana :: knows (*2)", EXAMPLES.resolve("social.nt"), "-o", output);
    girank("index", "-o", folder.resolve("index"), "--job", output).refused("girank path");
    girank(job).refused("--overwrite");

    girank(job, "--overwrite").ok();
    assertThat(Inputs.runJson(output).path("inputs").toString()).contains("08ff1b4");
    assertThat(partRows(output)).hasSize(4).containsExactlyInAnyOrderElementsOf(released);
  }

  @Test
  void aReleasedLinkIndexAnswersAsItDid() throws IOException {
    answersAsReleased("link-index", Release.copy("link-index", folder), "sun", "--from", "Java");
  }

  @Test
  void aReleasedTagIndexAnswersAsItDid() throws IOException {
    answersAsReleased(
        "tag-index", Release.copy("tag-index", folder), "travel", "--from", "user:cleo");
  }

  @Test
  void aReleasedSweepContinuesWithTheRunThatItLacks() throws Exception {
    Files.setLastModifiedTime(Release.copy("examples", folder).resolve("solar-system.tsv"), SWEPT);
    Path sweep = Release.copy("sweep", folder);
    Files.delete(sweep.resolve("runs/point-2-run-1.json"));

    String command = "sweep -o sweep --vary damping=0.85,0.5 -- pagerank examples/solar-system.tsv";
    Run run = Launch.girank(folder, List.of(command.split(" "))).end().ok();
    assertThat(run.err()).contains("Continuing");
    assertThat(run.rows())
        .extracting(row -> row.get(0) + " " + row.get(1))
        .containsExactly("0.85 done", "0.5 done");
    assertThat(run.rows().get(0)).as("the released run's seconds").contains("3.496");
    assertThat(sweep.resolve("runs/point-2-run-1.json")).exists();
    assertThat(Files.readAllLines(sweep.resolve("results.csv")).get(0).split(","))
        .contains(Release.table("sweep/results.csv").get(0).get(0).split(","));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pagerank",
        "hits",
        "harmonic",
        "components",
        "stats",
        "folkrank",
        "lengths",
        "distances",
        "path"
      })
  void aResultOfTheSecondReleaseIsExportedAsItWas(String result) throws IOException {
    Path table = folder.resolve("table.tsv");
    girank("export", Release.copySecond(result, folder), "--to", table).ok();
    assertThat(table)
        .hasSameTextualContentAs(
            Release.FOLDER.resolve(Release.second("answers/" + result + ".tsv")));
  }

  @ParameterizedTest
  @CsvSource({"link-index, sun, Java", "tag-index, travel, user:cleo"})
  void anIndexOfTheSecondReleaseAnswersAsItDid(String index, String query, String from)
      throws IOException {
    answersAsReleased(
        "../" + Release.second("answers/" + index),
        Release.copySecond(index, folder),
        query,
        "--from",
        from);
  }

  @ParameterizedTest
  @CsvSource({
    "pagerank, link-graph, --top=all",
    "folkrank, tag-graph, --top=all --prefer=tag:cycling"
  })
  void aSavedGraphOfTheSecondReleaseRanksAsItDid(String job, String graph, String flags)
      throws IOException {
    String released =
        Files.readString(Release.FOLDER.resolve(Release.second("answers/" + job + ".tsv")));
    girank(job, Release.copySecond(graph, folder), List.of(flags.split(" ")))
        .hasScores(new Run(0, released, "").scores(), 1e-6);
  }

  @Test
  void aSweepOfTheSecondReleaseKeepsItsRuns() throws Exception {
    Files.setLastModifiedTime(Release.copy("examples", folder).resolve("solar-system.tsv"), SWEPT);
    Path sweep = Release.copySecond("sweep", folder);
    String released = Files.readString(sweep.resolve("results.csv"));
    Files.delete(sweep.resolve("results.csv"));

    String command = "sweep -o sweep --vary damping=0.85,0.5 -- pagerank examples/solar-system.tsv";
    assertThat(Launch.girank(folder, List.of(command.split(" "))).end().ok().err())
        .contains("2 of 2 runs are done");
    assertThat(sweep.resolve("results.csv")).hasContent(released);
  }

  /** The released studies put their own value of a flag before the user's. */
  @Test
  void aSweepThatRepeatsAFlagContinues() throws Exception {
    Files.setLastModifiedTime(Release.copy("examples", folder).resolve("solar-system.tsv"), SWEPT);
    Path description = Release.copySecond("sweep", folder).resolve("sweep.json");
    Files.writeString(
        description,
        Files.readString(description)
            .replace("\"pagerank\",", "\"pagerank\", \"--top\", \"2\", \"--top=5\","));

    String command =
        "sweep -o sweep --vary damping=0.85,0.5 -- pagerank --top 2 --top=5 examples/solar-system.tsv";
    assertThat(Launch.girank(folder, List.of(command.split(" "))).end().ok().err())
        .contains("2 of 2 runs are done");
  }

  /** Without {@code --allow-private} no request can leave, so the statuses are the stored ones. */
  @Test
  void aCrawlOfTheSecondReleaseKeepsItsPages() throws IOException {
    Path crawl = Release.copySecond("crawl", folder);
    List<List<String>> stored = Release.table(Release.second("answers/crawl.tsv")).subList(1, 3);
    Path addresses = Inputs.file(folder, stored.get(0).get(0) + "\n" + stored.get(1).get(0) + "\n");
    assertThat(girank("crawl", addresses, "-o", crawl).rows()).isEqualTo(stored);

    Path index = folder.resolve("index");
    girank("index", "-o", index, "--pages", crawl, "--job", Release.copySecond("pagerank", folder))
        .ok();
    assertThat(girank("search", index, "gluten").ok().out()).contains("rye.html");
  }
}
