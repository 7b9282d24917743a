package io.girank.memory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Maps;
import io.girank.components.Components;
import io.girank.distances.Distances;
import io.girank.engine.algorithm.Algorithm;
import io.girank.harmonic.Harmonic;
import io.girank.hits.Hits;
import io.girank.stats.Stats;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each job on random graphs, against JGraphT, in some blocks or in the node layout. */
@ParameterizedClass
@CsvSource({"1, 200, 1", "2, 260, 5", "3, 420, 3", "4, 280, 0", "5, 150, 0"})
class RandomShapesTest {
  private final RandomGraph random;
  private final int blocks;

  RandomShapesTest(long seed, int links, int blocks) {
    random = RandomGraph.of(seed, 120, links);
    this.blocks = blocks;
  }

  private MemoryJob run(Algorithm algorithm, String... settings) {
    return MemoryJob.run(algorithm, blocks, RandomGraph.input(random.unweighted()), settings);
  }

  private MemoryJob weighted(Algorithm algorithm, String... settings) {
    return MemoryJob.run(algorithm, blocks, RandomGraph.input(random.graph()), settings);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void componentsAreNamedByTheirLeastNode(boolean strong) {
    Map<String, List<String>> rows = new TreeMap<>();
    for (Set<String> nodes : random.components(strong)) {
      nodes.forEach(node -> rows.put(node, List.of(node, Collections.min(nodes))));
    }
    assertThat(run(Components.ALGORITHM, "strong=" + strong).rows())
        .containsExactlyElementsOf(rows.values());
  }

  @Test
  void theLargestStrongComponentCanBeListed() {
    assertThat(run(Components.ALGORITHM, "strong=true", "largest-component=true").rows())
        .extracting(row -> row.get(0))
        .containsExactlyInAnyOrderElementsOf(random.largest(true));
  }

  @Test
  void theLargestComponentIsRankedAsIfItWereAlone() {
    run(
            io.girank.pagerank.PageRank.ALGORITHM,
            "largest-component=true",
            "damping=0.2",
            "tolerance=1e-9")
        .hasNumbers(
            new PageRank<>(
                    new AsSubgraph<>(random.unweighted(), random.largest(false)), 0.2, 1000, 1e-17)
                .getScores(),
            1e-9);
  }

  @Test
  void exactHarmonicCentralitySumsOverTheWaysIn() {
    run(Harmonic.ALGORITHM, "exact=true")
        .hasNumbers(new HarmonicCentrality<>(random.unweighted(), true, false).getScores(), 1e-9);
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
    Map<String, Double> measures = run(Stats.ALGORITHM, "exact=true").numbers();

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
    weighted(Hits.ALGORITHM, "iterations=6").hasNumbers(expected, 1e-12);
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
  @ValueSource(strings = {"all", "0", "2", "9"})
  void hopsAreThoseOfABreadthFirstSearchUpToTheBound(String bound) {
    hasDistances(
        run(Distances.ALGORITHM, "seeds=70", "max-distance=" + bound), random.unweighted(), bound);
  }

  @ParameterizedTest
  @ValueSource(strings = {"all", "4.75"})
  void weightedDistancesAreTheLeastSumsUpToTheBound(String bound) {
    hasDistances(
        weighted(Distances.ALGORITHM, "weighted=true", "seeds=70", "max-distance=" + bound),
        random.graph(),
        bound);
  }

  private static void hasDistances(
      MemoryJob job, Graph<String, DefaultWeightedEdge> graph, String bound) {
    double most = bound.equals("all") ? Double.MAX_VALUE : Double.parseDouble(bound);
    List<SingleSourcePaths<String, DefaultWeightedEdge>> seeds =
        job.report()
            .path("seeds")
            .valueStream()
            .map(JsonNode::asText)
            .map(new DijkstraShortestPath<>(graph)::getPaths)
            .toList();
    assertThat(seeds).hasSize(70);
    assertThat(job.rows())
        .hasSameSizeAs(graph.vertexSet())
        .allSatisfy(
            row ->
                assertThat(row.stream().skip(1).map(Double::valueOf))
                    .containsExactlyElementsOf(
                        seeds.stream()
                            .map(paths -> paths.getWeight(row.get(0)))
                            .map(sum -> sum > most ? -1 : sum)
                            .toList()));
    assertThat(job.report().path("reached").asLong())
        .isEqualTo(
            job.rows().stream()
                .filter(row -> row.stream().skip(1).anyMatch(cell -> !cell.startsWith("-")))
                .count());
  }

  @ParameterizedTest
  @ValueSource(strings = {"accelerated", "power"})
  void pageRankIsWithinItsBoundOfTheLimit(String solver) {
    MemoryJob job =
        run(io.girank.pagerank.PageRank.ALGORITHM, "solver=" + solver, "tolerance=1e-9");
    Map<String, Double> limit = new PageRank<>(random.unweighted(), 0.85, 1000, 1e-17).getScores();
    Map<String, Double> scores = job.numbers();
    assertThat(
            limit.keySet().stream()
                .mapToDouble(node -> Math.abs(limit.get(node) - scores.get(node)))
                .sum())
        .isLessThanOrEqualTo(job.report().path("error_bound").asDouble())
        .isLessThan(1e-9);
  }
}
