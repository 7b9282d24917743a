package io.girank.tests;

import static io.girank.tests.Run.girank;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jgrapht.alg.scoring.PageRank;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Random graphs with weights, loops, repeats and dangling nodes, against JGraphT. */
class PageRankRandomGraphsTest {

  @ParameterizedTest
  @CsvSource({
    "1, --layout=blocks, 1, 1, false, count, accelerated",
    "2, --layout=blocks, 2, 2, true, count, accelerated",
    "3, --layout=blocks, 7, 3, true, merge, accelerated",
    "4, --solver=power, 3, 1, false, merge, power",
    "5, --layout=blocks, 64, 4, true, count, accelerated",
    "6, --layout=nodes, 1, 1, true, count, power",
    "7, --layout=nodes, 1, 3, true, merge, power",
    "8, --layout=nodes, 1, 2, false, count, power"
  })
  void agreesWithJGraphT(
      long seed,
      String flag,
      int blocks,
      int threads,
      boolean weighted,
      String duplicates,
      String solver,
      @TempDir Path folder) {
    Random random = new Random(seed);
    DirectedWeightedPseudograph<String, DefaultWeightedEdge> graph =
        new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
    StringBuilder file = new StringBuilder();
    for (int link = 0; link < 900; link++) {
      // Squaring crowds the links onto a few nodes; targets range wider, so some dangle.
      String from = name((int) (60 * Math.pow(random.nextDouble(), 2)));
      String to = name((int) (90 * Math.pow(random.nextDouble(), 2)));
      double weight = weighted && random.nextBoolean() ? 0.25 * (1 + random.nextInt(20)) : 1;
      file.append(from).append('\t').append(to).append(weighted ? "\t" + weight : "").append('\n');
      graph.addVertex(from);
      graph.addVertex(to);
      DefaultWeightedEdge earlier = duplicates.equals("merge") ? graph.getEdge(from, to) : null;
      if (earlier == null) {
        graph.setEdgeWeight(graph.addEdge(from, to), weight);
      } else {
        graph.setEdgeWeight(earlier, Math.max(weight, graph.getEdgeWeight(earlier)));
      }
    }
    // The plain iteration needs a low damping factor to reach the limit in few supersteps.
    double damping = solver.equals("power") ? 0.2 : 0.85;
    Path output = folder.resolve("out");
    Map<String, Double> expected = new PageRank<>(graph, damping, 1000, 1e-17).getScores();

    girank(
            "pagerank",
            Inputs.file(folder, file.toString()),
            "--top",
            "all",
            "--damping",
            damping,
            "--tolerance",
            1e-10,
            "-o",
            output,
            flag,
            "--blocks",
            blocks,
            "--threads",
            threads,
            "--split-size",
            2000,
            "--duplicates",
            duplicates,
            weighted ? List.of("--weighted") : List.of())
        .hasScores(expected, 1e-10);
    assertThat(Inputs.runJson(output).path("solver").asText()).isEqualTo(solver);
  }

  /** Short and long names take different paths through the name table. */
  private static String name(int node) {
    return (node % 2 == 0 ? "n" : "http://example.org/node/") + node;
  }

  @ParameterizedTest
  @ValueSource(strings = {"blocks", "nodes"})
  void aNodeWhoseWeightsSumToZeroDangles(String layout, @TempDir Path folder) {
    girank("pagerank", Inputs.links(folder, "a>b>1 c>b>2 b>a>0"), "--weighted", "--layout", layout)
        .hasScores(Map.of("a", 0.212766, "b", 0.574468, "c", 0.212766), 2e-6);
  }
}
