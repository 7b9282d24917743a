package io.girank.memory;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Maps;
import io.girank.components.Components;
import io.girank.program.Extreme;
import io.girank.program.Link;
import io.girank.program.Links;
import io.girank.program.Node;
import io.girank.program.NodeName;
import io.girank.program.Real;
import io.girank.program.Reals;
import io.girank.program.RunMaster;
import io.girank.program.VertexProgram;
import io.girank.program.Whole;
import io.girank.program.Wholes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.scoring.Coreness;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Everything that a program can read, in both layouts, against the same sums over JGraphT's graph.
 */
@ParameterizedClass
@ValueSource(ints = {MemoryJob.NODES, 1, 4})
class ProgramLayoutsTest {
  private final Graph<String, DefaultWeightedEdge> graph = RandomGraph.of(7, 60, 200).graph();
  private final int blocks;

  ProgramLayoutsTest(int blocks) {
    this.blocks = blocks;
  }

  private MemoryJob run(Class<? extends VertexProgram> program, String... settings) {
    return MemoryJob.run(
        RunMaster.ALGORITHM,
        blocks,
        RandomGraph.input(graph),
        ArrayUtils.add(settings, "program=" + program.getName()));
  }

  private static long value(String node) {
    return Long.parseLong(node.replaceAll("\\D", "")) - 20;
  }

  static final class Reads extends VertexProgram {
    private final String side = setting("side", "");
    private final Real real = column("real").hidden().overAllLinks();
    private final Whole whole = wholeColumn("whole").hidden().overAllLinks();
    private final Reals reals = realRow("reals", 1).hidden().overAllLinks();
    private final Wholes wholes = wholeRow("wholes", 2).hidden().overAllLinks();
    private final NodeName self = nodeColumn("self").hidden().overAllLinks();
    private final Reals seen = realRow("seen", 15).local();
    private final NodeName least = nodeColumn("least").local();
    private final Extreme greatest = max();

    @Override
    public void prepare() {
      reals.resize(3);
    }

    @Override
    public void start(Node node) {
      long value = value(node.name());
      node.set(real, value);
      node.set(whole, value);
      node.set(reals, new double[] {0, 0, value});
      node.set(wholes, new long[] {0, value});
      node.set(self, node.name());
      greatest.offer(value);
    }

    @Override
    public void update(Node node) {
      Links links = side.equals("in") ? node.in() : side.equals("out") ? node.out() : node.both();
      double oneByOne = 0;
      for (Link link : links) {
        oneByOne +=
            link.weight()
                * (link.get(real)
                    + link.get(whole)
                    + link.get(reals)[2]
                    + link.get(wholes)[1]
                    + value(link.get(self)));
      }
      node.set(
          seen,
          new double[] {
            links.sum(real),
            oneByOne / 5,
            links.sum(whole),
            links.fold(reals, new double[3], Double::sum)[2],
            links.fold(wholes, new long[2], Long::sum)[1],
            links.min(real),
            links.min(whole),
            links.max(real),
            links.max(whole),
            links.or(whole),
            node.inDegree(),
            node.outDegree(),
            node.outWeight(),
            greatest.value(),
            nodes()
          });
      node.set(least, links.min(self, ""));
    }

    @Override
    public boolean done() {
      return true;
    }
  }

  private List<DefaultWeightedEdge> links(String node, String side) {
    return Stream.concat(
            side.equals("out") ? Stream.empty() : graph.incomingEdgesOf(node).stream(),
            side.equals("in") ? Stream.empty() : graph.outgoingEdgesOf(node).stream())
        .toList();
  }

  private List<String> neighbours(String node, String side) {
    return links(node, side).stream()
        .map(link -> Graphs.getOppositeVertex(graph, link, node))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"in", "out", "both"})
  void aNodeSeesItsNeighboursFoldedAndOneByOne(String side) {
    assertThat(run(Reads.class, "set=side=" + side).rows())
        .hasSameSizeAs(graph.vertexSet())
        .allSatisfy(
            row -> {
              String node = row.get(0);
              List<Long> values =
                  neighbours(node, side).stream().map(ProgramLayoutsTest::value).toList();
              LongSummaryStatistics whole = values.stream().mapToLong(x -> x).summaryStatistics();
              DoubleSummaryStatistics real =
                  values.stream().mapToDouble(x -> x).summaryStatistics();
              double weighted =
                  links(node, side).stream()
                      .mapToDouble(
                          link ->
                              graph.getEdgeWeight(link)
                                  * value(Graphs.getOppositeVertex(graph, link, node)))
                      .sum();
              assertThat(
                      row.subList(1, 16).stream()
                          .mapToDouble(cell -> Double.parseDouble(cell) + 0.0)
                          .toArray())
                  .containsExactly(
                      weighted,
                      weighted,
                      whole.getSum(),
                      whole.getSum(),
                      whole.getSum(),
                      real.getMin(),
                      whole.getMin(),
                      real.getMax(),
                      whole.getMax(),
                      values.stream().reduce(0L, (a, b) -> a | b),
                      graph.inDegreeOf(node),
                      graph.outDegreeOf(node),
                      links(node, "out").stream().mapToDouble(graph::getEdgeWeight).sum(),
                      graph.vertexSet().stream()
                          .mapToLong(ProgramLayoutsTest::value)
                          .max()
                          .orElseThrow(),
                      graph.vertexSet().size());
              assertThat(row.get(16))
                  .isEqualTo(neighbours(node, side).stream().sorted().findFirst().orElse(""));
            });
  }

  /** Montresor's k-cores: a node needs the values of neighbours that have not changed. */
  static final class Cores extends VertexProgram {
    private final Whole core = wholeColumn("core").overAllLinks();

    Cores() {
      step("lower", this::lower).nearChanges();
    }

    @Override
    public void start(Node node) {
      node.set(core, node.inDegree() + node.outDegree());
    }

    private void lower(Node node) {
      List<Long> cores = new ArrayList<>();
      node.both().forEach(link -> cores.add(link.get(core)));
      cores.sort(Comparator.reverseOrder());
      node.set(core, IntStream.range(0, cores.size()).filter(i -> cores.get(i) > i).count());
    }
  }

  @Test
  void aStepNearChangesStillSeesAllNeighbours() {
    Graph<String, DefaultWeightedEdge> simple = new SimpleGraph<>(DefaultWeightedEdge.class);
    for (DefaultWeightedEdge link : graph.edgeSet()) {
      if (!graph.getEdgeSource(link).equals(graph.getEdgeTarget(link))) {
        Graphs.addEdgeWithVertices(simple, graph.getEdgeSource(link), graph.getEdgeTarget(link));
      }
    }
    MemoryJob.run(
            RunMaster.ALGORITHM,
            blocks,
            RandomGraph.input(simple),
            "program=" + Cores.class.getName())
        .hasNumbers(
            Maps.transformValues(new Coreness<>(simple).getScores(), Integer::doubleValue), 0);
  }

  static final class LeastName extends VertexProgram {
    private final NodeName label = nodeColumn("component").overAllLinks();

    LeastName() {
      step("spread", node -> node.set(label, node.both().min(label, node.get(label))))
          .changesOnly();
    }

    @Override
    public void start(Node node) {
      node.set(label, node.name());
    }
  }

  @Test
  void namesTravelAsValues() {
    assertThat(run(LeastName.class).rows())
        .isEqualTo(MemoryJob.run(Components.ALGORITHM, 2, RandomGraph.input(graph)).rows());
  }

  @Test
  void theBoundsOnIterationsHoldForAProgramThatKnowsNothingOfThem() {
    JsonNode cut = run(LeastName.class, "max-iterations=2").report();
    assertThat(cut.path("stopped_by").asText()).isEqualTo("max-iterations");
    assertThat(cut.path("iterations").asInt()).isEqualTo(2);
    assertThat(run(LeastName.class, "iterations=40").report().path("iterations").asInt())
        .isEqualTo(40);
  }
}
