package io.girank.tests;

import static io.girank.tests.Run.girank;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sweeps, whose points run in processes of their own. */
@Tag("slow")
class SweepTest {
  @TempDir Path folder;

  private static List<CSVRecord> results(Path sweep) throws IOException {
    return CSVParser.parse(
            Files.readString(sweep.resolve("results.csv")),
            CSVFormat.RFC4180.builder().setHeader().get())
        .getRecords();
  }

  @Test
  void aFailedPointIsRecordedAndWhatUsersWroteStaysText() throws Exception {
    Path sweep = folder.resolve("sweep");
    Run run =
        Launch.girank(
                folder,
                "sweep",
                "-o",
                sweep,
                "--vary",
                "personalize==<script>x</script>,a",
                "--",
                "pagerank",
                Inputs.links(folder, "a>b c>a"),
                "--iterations",
                3)
            .end();
    run.failed("1 of 2 runs failed");

    List<CSVRecord> rows = results(sweep);
    assertThat(rows)
        .extracting(row -> row.get("personalize") + " " + row.get("status"))
        .containsExactly("'=<script>x</script> failed", "a done");
    assertThat(rows.get(0).get("error")).contains("names no node");
    assertThat(rows.get(1).toMap())
        .containsEntry("iterations", "3")
        .containsEntry("nodes", "3")
        .containsEntry("top_100_overlap", "1")
        .containsKeys("seconds_read", "seconds_compute", "peak_memory_bytes", "output_bytes");
    Document report = Jsoup.parse(sweep.resolve("report.html").toFile());
    assertThat(report.select("script, [src], [href]")).isEmpty();
    assertThat(report.text()).contains("=<script>x</script>");
    assertThat(report.select("svg")).isNotEmpty();
  }

  @Test
  void anInterruptedSweepContinuesWhereItStopped() throws Exception {
    Path sweep = folder.resolve("sweep");
    List<String> job =
        Run.words("--", "distances", Inputs.links(folder, "a>b b>c c>d"), "--seed", "a");
    List<String> command =
        Run.words("sweep", "-o", sweep, "--vary", "max-distance=1,3", "--repeat", 2, job);
    Path first = sweep.resolve("runs/point-1-run-1.json");
    try (Launch launch = Launch.girank(folder, command)) {
      launch.await(() -> Files.exists(first));
      launch.interrupt();
    }
    String recorded = Files.readString(first);

    assertThat(Launch.girank(folder, command).end().ok().err()).contains("Continuing");
    assertThat(first).hasContent(recorded);
    assertThat(results(sweep))
        .extracting(row -> row.get("repeat") + " " + row.get("coverage"))
        .containsExactly("1 0.5", "1 1", "2 0.5", "2 1");
    girank("sweep", "-o", sweep, "--vary", "max-distance=1,2", job)
        .refused("another command, grid");
  }

  @Test
  void queriesGiveEachIndexTheMeanReciprocalRankOfTheWantedHits() throws Exception {
    // elm_a has the higher rank. elm_b is nearer to the start, which only the seed 'near' can tell.
    Path links =
        Inputs.links(folder, "x>elm_a y>elm_a z>elm_a w>elm_a elm_a>hub start>near near>m m>elm_b");
    Path queries =
        Inputs.file(folder, "elm\tstart\telm_b\nelm\t\telm_a\n\nelm\t\thub\nelm\tstart\n");
    Path sweep = folder.resolve("sweep");
    Launch.girank(
            folder,
            List.of("sweep", "-o", sweep, "--vary", "seed=near,hub", "--queries", queries),
            List.of("--", "index", "--links", links, "--iterations", 5))
        .end()
        .ok();

    // Three lines want a hit, and the hub is never one; elm_b comes first, or second.
    List<CSVRecord> rows = results(sweep);
    assertThat(rows).extracting(row -> row.get("seed")).containsExactly("near", "hub");
    assertThat(Double.valueOf(rows.get(0).get("mean_reciprocal_rank")))
        .isCloseTo((1 + 1 + 0) / 3.0, within(1e-6));
    assertThat(Double.valueOf(rows.get(1).get("mean_reciprocal_rank")))
        .isCloseTo((0.5 + 1 + 0) / 3.0, within(1e-6));
    assertThat(rows)
        .allSatisfy(row -> assertThat(Double.valueOf(row.get("query_ms"))).isPositive());
  }

  /** Runs a sweep, and gives what its runs found, without what they cost. */
  private List<String> findings(String name, Object... words) throws Exception {
    Path sweep = folder.resolve(name);
    Launch.girank(folder, Run.words("sweep", "-o", sweep, Run.words(words))).end().ok();
    return results(sweep).stream()
        .map(
            row ->
                Stream.of("status", "iterations", "nodes", "links", "top_100_overlap")
                    .filter(row::isMapped)
                    .map(row::get)
                    .toList()
                    .toString())
        .toList();
  }

  private List<Path> loadLogs(String name) throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve(name).resolve("runs"))) {
      return files.filter(file -> file.toString().endsWith("-load.log")).toList();
    }
  }

  @Test
  void eachWayOfParsingIsLoadedOnceAndGivesWhatTheFilesGive() throws Exception {
    Path links = Inputs.file(folder, "x,y\na,b\nb,c\nc,c\n");
    List<String> grid =
        Run.words(
            "--vary",
            "header=yes,no",
            "--vary",
            "drop-loops=true,false",
            "--",
            "pagerank",
            links,
            "-Dgirank.damping=0.5");
    assertThat(findings("loaded", grid))
        .doesNotHaveDuplicates()
        .isEqualTo(findings("reread", "--reread", grid));
    assertThat(loadLogs("loaded")).hasSize(2);
    assertThat(loadLogs("reread")).isEmpty();
    assertThat(results(folder.resolve("loaded")))
        .allSatisfy(row -> assertThat(Double.valueOf(row.get("load_seconds"))).isPositive());
    assertThat(results(folder.resolve("reread")).get(0).isMapped("load_seconds")).isFalse();
  }

  @Test
  void tagsAndTriplesAreLoadedToo() throws Exception {
    Path tags = Inputs.file(folder, "ana\tJazz\tr1\nben\tjazz\tr2\nben\tsoul\tr1\n");
    List<String> ranking = Run.words("--vary", "iterations=2", "--", "socialrank", tags);
    List<String> path =
        Run.words(
            "--vary",
            "cycles=forbid",
            "--",
            "path",
            "Ana :: knows (2)",
            Inputs.ROOT.resolve("examples/social.nt"));
    for (List<String> grid : List.of(ranking, path)) {
      String name = grid.get(3);
      assertThat(findings(name, grid)).isEqualTo(findings(name + "-reread", "--reread", grid));
      assertThat(results(folder.resolve(name)).get(0).isMapped("load_seconds")).isTrue();
    }
  }

  @Test
  void aRunThatTheSavedGraphCannotServeReadsTheFiles() throws Exception {
    Path links = Inputs.file(folder, "*Vertices 2\n*Edges\n1 2\n");
    assertThat(findings("both", "--vary", "undirected=false,true", "--", "pagerank", links))
        .hasSize(2);
    assertThat(results(folder.resolve("both")))
        .extracting(row -> row.get("load_seconds").isEmpty())
        .containsExactly(false, true);
  }

  @Test
  void queriesNeedAnIndexAndAtLeastOneLine() {
    Path sweep = folder.resolve("sweep");
    Path links = Inputs.links(folder, "a>b");
    List<String> flags = Run.words("sweep", "-o", sweep, "--vary", "damping=0.5", "--queries");
    girank(flags, Inputs.file(folder, "a\n"), "--", "pagerank", links)
        .refused("--queries measures an index");
    girank(flags, Inputs.file(folder, "\n"), "--", "index", "--links", links).refused("is empty");
    assertThat(sweep).doesNotExist();
  }

  @Test
  void aGridThatCannotRunIsRefusedBeforeAnyPoint() {
    Path sweep = folder.resolve("sweep");
    List<String> job = Run.words("--", "pagerank", Inputs.links(folder, "a>b"));
    girank("sweep", "-o", sweep, job).refused("--vary");
    girank("sweep", "-o", sweep, "--vary", "dampng=0.5", job).refused("--dampng");
    girank("sweep", "-o", sweep, "--vary", "damping=0.5,0.5", job).refused("twice");
    girank("sweep", "-o", sweep, "--vary", "damping=0.5", job, "--damping", 0.7)
        .refused("both varied and set");
    girank("sweep", "-o", sweep, "--vary", "top=1", "--", "serve", "x").refused("not a job");
    assertThat(sweep).doesNotExist();
  }
}
