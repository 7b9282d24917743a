package io.girank.tests.cluster;

import static io.girank.tests.Run.girank;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.girank.tests.Inputs;
import io.girank.tests.Launch;
import io.girank.tests.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Runs the {@code hadoop jar} lines of docs/giraph-runner.md as they stand, and those that {@code
 * --dry-run} prints.
 */
@Tag("slow")
class GiraphRunnerTest {
  @TempDir static Path folder;
  private static Minicluster cluster;
  private static Launch zooKeeper;
  private static Map<String, String> variables;
  private static Path triples;

  @BeforeAll
  static void start() throws Exception {
    cluster = Minicluster.get();
    triples = Samples.triples(folder);
    cluster.put(triples, "links.nt.bz2");
    zooKeeper = Launch.girank(folder, "zookeeper", "--port", 0);
    zooKeeper.await(() -> zooKeeper.outSoFar().endsWith("\n"));
    variables =
        Map.of(
            "GIRANK",
            Launch.INSTALLED.getParent().getParent().toString(),
            "ZOOKEEPER",
            zooKeeper.outSoFar().strip());
  }

  @AfterAll
  static void stop() throws Exception {
    if (zooKeeper != null) {
      zooKeeper.interrupt();
      assertThat(zooKeeper.temporaryFolder()).isEmptyDirectory();
    }
  }

  /** The page's command that writes to {@code output}. */
  private static String command(String output) throws IOException {
    return Pattern.compile("(?ms)^hadoop jar .*?[^\\\\]$")
        .matcher(Files.readString(Inputs.ROOT.resolve("docs/giraph-runner.md")))
        .results()
        .map(MatchResult::group)
        .filter(command -> command.endsWith("-op " + output))
        .findFirst()
        .orElseThrow();
  }

  private static List<String> rows(String output) throws Exception {
    cluster.shell(folder, variables, command(output)).ok();
    return parts(output);
  }

  private static List<String> parts(String output) throws IOException {
    assertThat(cluster.list(output)).contains("_SUCCESS");
    List<String> rows = new ArrayList<>();
    for (String name : cluster.list(output)) {
      if (name.startsWith("part-")) {
        rows.addAll(cluster.read(output + "/" + name).lines().toList());
      }
    }
    return rows;
  }

  private static Map<String, Double> scores(String output) throws Exception {
    return rows(output).stream()
        .collect(
            Collectors.toMap(
                row -> row.substring(0, row.lastIndexOf('\t')).replace('\t', ':'),
                row -> Double.valueOf(row.substring(row.lastIndexOf('\t') + 1))));
  }

  @Test
  void pageRankInTheNodeLayout() throws Exception {
    girank("pagerank", triples, "--iterations", 10, "--top", "all")
        .hasScores(scores("ranks"), 1e-12);

    assertThat(cluster.read("ranks/rejected.tsv")).contains("example.org/broken");
    Path table = folder.resolve("ranks.tsv");
    girank("export", onHdfs("ranks"), "--to", table).ok();
    assertThat(Files.readAllLines(table))
        .hasSize(
            1 + new ObjectMapper().readTree(cluster.read("ranks/run.json")).path("nodes").asInt());
    girank("pagerank", triples, "--iterations=1", "--top=all", "--warm-start", onHdfs("ranks"))
        .isLike(girank("pagerank", triples, "--iterations=11", "--top=all"));
  }

  @Test
  void printedLinesSaveAGraphAndDescribeIt() throws Exception {
    Path links = Inputs.links(folder, "a>b b>c c>a c>d x>y");
    cluster.put(links, "small links.tsv");

    runPrinted("load", "small links.tsv", "--workers=2", "-o", "saved");
    runPrinted("stats", "saved", "--exact", "-o", "shape");

    girank("pagerank", onHdfs("saved")).isLike(girank("pagerank", links));
    assertThat(cluster.read("shape/report.html")).contains("<svg");
    assertThat(parts("shape")).contains("nodes\t6", "links\t5");
  }

  @Test
  void weightsAreNotPassedOverByTheMasterOfHops() throws Exception {
    String line = command("hops").replace("-Dgirank.seed", "-Dgirank.weighted=true -Dgirank.seed");

    assertThat(cluster.shell(folder, variables, line + "-weighted").err())
        .contains("need -mc io.girank.distances.WeightedDistancesMaster");
  }

  private static void runPrinted(Object... job) throws Exception {
    String line = cluster.girank(folder, List.of(job), "--dry-run").end().ok().out();
    cluster.shell(folder, variables, line).ok();
  }

  private static String onHdfs(String name) throws IOException {
    return cluster.files().makeQualified(new org.apache.hadoop.fs.Path(name)).toString();
  }

  @Test
  void folkRankInTheBlockLayout() throws Exception {
    Path tags = Samples.tags(folder);
    cluster.put(tags, "tags.csv");
    girank("folkrank", tags, "--prefer", "tag:jazz", "--top", "all")
        .hasScores(scores("jazz"), 1e-12);
  }

  @Test
  void distances() throws Exception {
    assertThat(rows("hops"))
        .containsExactlyInAnyOrderElementsOf(
            girank(
                    "distances",
                    triples,
                    "--seed",
                    "n1",
                    "--seed",
                    "n2",
                    "--max-distance",
                    3,
                    "--top",
                    "all")
                .ok()
                .out()
                .lines()
                .skip(1)
                .toList());
  }

  @Test
  void aPathQuery() throws Exception {
    assertThat(rows("friends"))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(
            girank("path", "n1 :: knows (*3)", triples).ok().out().lines().toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-mc io.girank.pagerank.PageRankMaster | '' | needs its master compute",
        "girank.iterations | girank.iteratons | the nearest that it has is girank.iterations",
        "giraph.zkList | unused | needs a ZooKeeper"
      })
  void aJobThatIsSetUpWronglyFailsBeforeItStarts(String right, String wrong, String message)
      throws Exception {
    Run run = cluster.shell(folder, variables, command("ranks").replace(right, wrong) + "-wrong");
    assertThat(run.status()).isNotZero();
    assertThat(run.err()).contains(message);
    assertThat(cluster.list(".")).doesNotContain("ranks-wrong");
  }
}
