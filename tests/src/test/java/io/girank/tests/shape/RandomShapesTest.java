package io.girank.tests.shape;

import static io.girank.tests.Run.girank;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Maps;
import io.girank.tests.Run;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.GraphMetrics;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.scoring.HarmonicCentrality;
import org.jgrapht.alg.scoring.PageRank;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.graph.AsUndirectedGraph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.EdgeReversedGraph;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each job on random graphs, against JGraphT. */
@ParameterizedClass
@CsvSource({"1, 200, blocks, 1", "2, 260, blocks, 5", "3, 420, blocks, 3", "4, 280, nodes, 2"})
@Tag("slow")
class RandomShapesTest {
  private final RandomGraph random;
  private final List<Object> flags;

  RandomShapesTest(long seed, int links, String layout, int blocks, @TempDir Path folder) {
    random = RandomGraph.of(seed, 120, links, folder);
    flags =
        List.of("--layout", layout, "--blocks", blocks, "--threads", blocks, "--split-size", 2000);
  }

  private Run all(String command, Path file, Object... more) {
    return girank(command, file, flags, "--top", "all", List.of(more));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void componentsAreNamedByTheirLeastNode(boolean strong) {
    Map<String, List<String>> rows = new TreeMap<>();
    for (Set<String> nodes : random.components(strong)) {
      nodes.forEach(node -> rows.put(node, List.of(node, Collections.min(nodes))));
    }
    assertThat(all("components", random.file(), "--strong=" + strong).rows())
        .containsExactlyElementsOf(rows.values());
  }

  @Test
  void theLargestStrongComponentCanBeListed() {
    assertThat(all("components", random.file(), "--strong", "--largest-component").rows())
        .extracting(row -> row.get(0))
        .containsExactlyInAnyOrderElementsOf(random.largest(true));
  }

  @Test
  void theLargestComponentIsRankedAsIfItWereAlone() {
    all("pagerank", random.file(), "--largest-component", "--damping", 0.2, "--iterations", 12)
        .hasScores(
            new PageRank<>(
                    new AsSubgraph<>(random.unweighted(), random.largest(false)), 0.2, 1000, 1e-17)
                .getScores(),
            1e-9);
  }

  @Test
  void exactHarmonicCentralitySumsOverTheWaysIn() {
    all("harmonic", random.file(), "--exact")
        .hasScores(new HarmonicCentrality<>(random.unweighted(), true, false).getScores(), 1e-9);
  }

  @Test
  void statsAreExact() {
    Graph<String, DefaultWeightedEdge> graph = random.unweighted();
    Set<String> nodes = graph.vertexSet();
    double[] distances =
        nodes.stream()
            .map(new BFSShortestPath<>(graph)::getPaths)
            .flatMapToDouble(paths -> nodes.stream().mapToDouble(paths::getWeight))
            .filter(hops -> hops > 0 && Double.isFinite(hops))
            .sorted()
            .toArray();
    Map<String, Double> measures = Measures.of(girank("stats", random.file(), flags, "--exact"));

    assertThat(measures.remove("average_distance"))
        .isCloseTo(Arrays.stream(distances).average().orElseThrow(), within(1e-9));
    assertThat(Math.ceil(measures.remove("effective_diameter")))
        .isEqualTo(distances[(int) Math.ceil(0.9 * distances.length) - 1]);
    assertThat(measures)
        .isEqualTo(
            Map.of(
                "nodes", (double) nodes.size(),
                "links", (double) graph.edgeSet().size(),
                "loops",
                    (double)
                        nodes.stream().mapToInt(node -> graph.getAllEdges(node, node).size()).sum(),
                "dangling",
                    (double) nodes.stream().filter(node -> graph.outDegreeOf(node) == 0).count(),
                "components", (double) random.components(false).size(),
                "largest_component", (double) random.largest(false).size(),
                "diameter",
                    GraphMetrics.getDiameter(
                        new AsUndirectedGraph<>(new AsSubgraph<>(graph, random.largest(false))))));
  }

  /** JGraphT has no HITS, so this is Kleinberg's iteration on its graph. */
  @Test
  void hitsFollowsItsDefinition() {
    Graph<String, DefaultWeightedEdge> graph = random.graph();
    Map<String, Double> authorities = Map.of();
    Map<String, Double> hubs = Maps.toMap(graph.vertexSet(), node -> 1.0);
    for (int iteration = 0; iteration < 6; iteration++) {
      authorities = unitSums(graph, hubs);
      hubs = unitSums(new EdgeReversedGraph<>(graph), authorities);
    }
    Map<String, Double> expected = new HashMap<>();
    authorities.forEach((node, score) -> expected.put("authority:" + node, score));
    hubs.forEach((node, score) -> expected.put("hub:" + node, score));
    all("hits", random.weightedFile(), "--weighted", "--iterations", 6).hasScores(expected, 1e-12);
  }

  private static Map<String, Double> unitSums(
      Graph<String, DefaultWeightedEdge> graph, Map<String, Double> sources) {
    Map<String, Double> sums =
        Maps.toMap(
            graph.vertexSet(),
            node ->
                graph.incomingEdgesOf(node).stream()
                    .mapToDouble(
                        link -> graph.getEdgeWeight(link) * sources.get(graph.getEdgeSource(link)))
                    .sum());
    double length = Math.sqrt(sums.values().stream().mapToDouble(sum -> sum * sum).sum());
    return Maps.toMap(sums.keySet(), node -> sums.get(node) / length);
  }

  @ParameterizedTest
  @ValueSource(strings = {"out", "both"})
  void weightedDistancesAreTheLeastSums(String direction) {
    Run run =
        all(
            "distances",
            random.weightedFile(),
            "--weighted",
            "--seeds",
            5,
            "--direction",
            direction);
    Graph<String, DefaultWeightedEdge> graph =
        direction.equals("out") ? random.graph() : new AsUndirectedGraph<>(random.graph());
    List<SingleSourcePaths<String, DefaultWeightedEdge>> seeds =
        Stream.of(run.ok().out().lines().findFirst().orElseThrow().split("\t"))
            .skip(1)
            .map(new DijkstraShortestPath<>(graph)::getPaths)
            .toList();
    assertThat(seeds).hasSize(5);
    assertThat(run.rows())
        .hasSameSizeAs(graph.vertexSet())
        .allSatisfy(
            row ->
                assertThat(row.stream().skip(1).map(Double::valueOf))
                    .containsExactlyElementsOf(
                        seeds.stream()
                            .map(paths -> paths.getWeight(row.get(0)))
                            .map(sum -> sum.isInfinite() ? -1 : sum)
                            .toList()));
  }
}
