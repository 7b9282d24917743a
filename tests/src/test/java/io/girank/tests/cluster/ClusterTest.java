package io.girank.tests.cluster;

import static io.girank.tests.Run.girank;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.girank.tests.Inputs;
import io.girank.tests.Launch;
import io.girank.tests.Run;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every job through {@code --cluster}, against the embedded result. */
@Tag("slow")
class ClusterTest {
  @TempDir static Path folder;
  private static Minicluster cluster;
  private static Path triples;

  @BeforeAll
  static void start() throws IOException {
    cluster = Minicluster.get();
    triples = Samples.triples(folder);
    cluster.put(triples, "links.nt.bz2");
  }

  @Test
  void pageRankOnThreeWorkersGivesTheEmbeddedScoresAndReport() throws Exception {
    List<String> flags = Run.words("--split-size", "8k", "--top", "all", "--tolerance", 1e-4);
    Run run =
        cluster
            .girank(
                folder, "pagerank", "links.nt.bz2", flags, "--workers", 3, "-o", "ranks on hdfs")
            .end();
    Path local = folder.resolve("ranks");
    run.isLike(girank("pagerank", triples, flags, "-o", local));

    assertThat(run.err())
        .contains("converged in", "Skipped 1 broken line")
        .doesNotContain("INFO", "WARN");
    assertThat(cluster.list("ranks on hdfs"))
        .contains("_SUCCESS", "rejected.tsv")
        .doesNotContain("_girank-work");
    JsonNode facts = new ObjectMapper().readTree(cluster.read("ranks on hdfs/run.json"));
    assertThat(facts.fieldNames())
        .toIterable()
        .containsExactlyElementsOf(() -> Inputs.runJson(local).fieldNames());
    assertThat(facts.path("workers").asInt()).isEqualTo(3);
    assertThat(facts.path("input_counts").path("splits").asInt()).isGreaterThan(2);
    assertThat(facts.path("peak_memory_bytes").asLong()).isPositive();
    for (String count : List.of("nodes", "links", "iterations")) {
      assertThat(facts.path(count)).isEqualTo(Inputs.runJson(local).path(count));
    }
  }

  @ParameterizedTest
  @CsvSource({"socialrank, blocks", "adaptedrank, nodes"})
  void untidyLocalFilesInManySplitsGiveTheCleanFilesScores(
      String command, String layout, @TempDir Path own) throws Exception {
    List<String> flags = Run.words("--iterations", 3, "--top", "all", "--layout", layout);
    cluster
        .girank(own, command, Samples.untidyTags(own), flags, "--workers", 2, "--split-size", "8k")
        .end()
        .isLike(girank(command, Samples.tags(own), flags));
    assertThat(cluster.list("/staging/" + System.getProperty("user.name")))
        .noneMatch(name -> name.startsWith("girank"));
  }

  @Test
  void aUsersProgramIsShippedAndGivesTheEmbeddedTable() throws Exception {
    Path program = Inputs.ROOT.resolve("examples/programs/Bowtie.java");
    List<String> flags = Run.words("--set", "knot=n7", "--top", "all");
    cluster
        .girank(folder, "run", program, "links.nt.bz2", flags, "--workers", 2)
        .end()
        .isLike(girank("run", program, triples, flags));
  }

  @Test
  void aPathQueryGivesTheEmbeddedPaths() throws Exception {
    String query = "n7 :: (knows | ^likes) (*3) > likes [suffix('1')]";
    Run run =
        cluster
            .girank(folder, "path", query, "links.nt.bz2", "--workers", 2, "--split-size", "8k")
            .end();
    assertThat(run.ok().out().lines()).hasSizeGreaterThan(10);
    run.isLike(girank("path", query, triples));
  }

  @Test
  void statsGiveTheEmbeddedComponentsDiameterAndDistances() throws Exception {
    cluster
        .girank(folder, "stats", "links.nt.bz2", "--workers", 2, "--split-size", "8k")
        .end()
        .isLike(girank("stats", triples));
  }

  @Test
  void withoutTheClustersSettingsTheVariableIsNamed() throws Exception {
    new Launch(
            folder,
            Map.of("HADOOP_CONF_DIR", folder.toString()),
            Launch.INSTALLED,
            "pagerank",
            "x",
            "--cluster")
        .end()
        .refused("HADOOP_CONF_DIR");
  }

  @Test
  void aGraphIsSavedWithTwoWorkersAndReadWithThreeAndWithOne() throws Exception {
    List<String> flags = Run.words("--iterations", 3, "--top", "all");
    Run expected = girank("pagerank", triples, flags);
    cluster
        .girank(
            folder,
            "load",
            "links.nt.bz2",
            "--split-size",
            "8k",
            "--workers",
            2,
            "--blocks",
            6,
            "-o",
            "graph")
        .end()
        .ok();
    cluster.girank(folder, "pagerank", "graph", flags, "--workers", 3).end().isLike(expected);
    girank(
            "pagerank",
            cluster.files().makeQualified(new org.apache.hadoop.fs.Path("graph")),
            flags,
            "--undirected")
        .isLike(girank("pagerank", triples, flags, "--undirected"));
  }
}
