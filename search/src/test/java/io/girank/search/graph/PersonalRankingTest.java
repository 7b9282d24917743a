package io.girank.search.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.girank.engine.name.Kind;
import io.girank.search.store.Graph;
import io.girank.search.store.GraphWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the push to power iteration on a dense matrix. */
class PersonalRankingTest {
  private static final byte[] ID = new byte[16];
  private static final int NODES = 40;

  @TempDir Path folder;

  private Graph finish(GraphWriter writer, int documents, int users) throws IOException {
    writer.finish(IntStream.range(0, documents).toArray(), node -> node < users, users > 0);
    return new Graph(folder, ID);
  }

  private static double[] walk(double[][] links, double damping, double[] jump) {
    double[] rank = jump;
    for (int iteration = 0; iteration < 300; iteration++) {
      double[] next = new double[rank.length];
      for (int from = 0; from < rank.length; from++) {
        double total = Arrays.stream(links[from]).sum();
        for (int to = 0; to < rank.length; to++) {
          double share = total > 0 ? links[from][to] / total : jump[to];
          next[to] += rank[from] * (damping * share + (1 - damping) * jump[to]);
        }
      }
      rank = next;
    }
    return rank;
  }

  private static PersonalRanking.Found find(
      Graph graph, Set<Integer> from, int top, double precision) {
    return new PersonalRanking(graph, from)
        .find(
            EnumSet.allOf(Kind.class),
            top,
            OptionalDouble.of(precision),
            new Workspace(graph.size()));
  }

  private static Map<Integer, Double> scores(PersonalRanking.Found found) {
    return found.best().values().stream()
        .flatMap(best -> best.sorted().stream())
        .collect(Collectors.toMap(NodeScore::node, NodeScore::score));
  }

  private static void assertWithinBound(Graph graph, Set<Integer> from, double[] exact) {
    for (double precision : new double[] {0.3, 1e-2, 1e-6, 1e-12}) {
      PersonalRanking.Found found = find(graph, from, Integer.MAX_VALUE, precision);
      assertThat(found.bound()).isLessThanOrEqualTo(precision);
      Map<Integer, Double> scores = scores(found);
      assertThat(scores.keySet()).doesNotContainAnyElementsOf(from);
      for (int node = 0; node < exact.length; node++) {
        if (scores.containsKey(node)) {
          assertThat(scores.get(node)).isCloseTo(exact[node], within(found.bound()));
        } else if (!from.contains(node)) {
          assertThat(exact[node]).isLessThanOrEqualTo(found.bound());
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void personalisedPageRankWithLoopsWeightsAndDeadEnds(int seed) throws IOException {
    Random random = new Random(seed);
    double damping = seed % 3 == 0 ? 0.5 : 0.85;
    double[][] links = new double[NODES][NODES];
    GraphWriter writer = new GraphWriter(folder, ID);
    writer.pageRankSettings(damping, seed % 2 == 0);
    for (int link = 0; link < 25 * seed; link++) {
      int from = random.nextInt(NODES - 8);
      int to = random.nextInt(NODES);
      double weight = seed % 2 == 0 ? 1 : random.nextInt(5) / 2.0;
      links[from][to] = seed % 2 == 0 ? 1 : links[from][to] + weight;
      writer.link(from, to, weight);
    }
    Graph graph = finish(writer, NODES, 0);
    for (Set<Integer> from : List.of(Set.of(0), Set.of(1, 2, NODES - 1), Set.of(NODES - 1))) {
      double[] jump =
          IntStream.range(0, NODES)
              .mapToDouble(node -> from.contains(node) ? 1.0 / from.size() : 0)
              .toArray();
      double[] exact = walk(links, damping, jump);
      assertWithinBound(graph, from, exact);
      assertThat(scores(find(graph, from, NODES, 1e-12)).keySet())
          .allMatch(node -> exact[node] > 0);
    }
  }

  /** Ten users, twenty resources and ten tags. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void folkRankIsTheDifferenceOfTwoWalks(int seed) throws IOException {
    Random random = new Random(seed);
    double[][] pairs = new double[NODES][NODES];
    GraphWriter writer = new GraphWriter(folder, ID);
    Set<List<Integer>> assignments = new HashSet<>();
    for (int i = 0; i < 90; i++) {
      assignments.add(
          i < 20
              ? List.of(i % 10, 10 + i, 30 + i % 10)
              : List.of(random.nextInt(10), 10 + random.nextInt(20), 30 + random.nextInt(10)));
    }
    for (List<Integer> three : assignments) {
      writer.assignment(three.get(0), writer.tag("t" + three.get(2)), three.get(1));
      three.forEach(one -> three.forEach(other -> pairs[one][other] += one.equals(other) ? 0 : 1));
    }
    double[] baseline =
        walk(pairs, 0.7, DoubleStream.generate(() -> 1.0 / NODES).limit(NODES).toArray());
    for (int node = 0; node < NODES; node++) {
      writer.baseline().add(node < 30 ? node : writer.tag("t" + node), baseline[node]);
    }
    Graph graph = finish(writer, 30, 10);
    for (Set<Integer> from : List.of(Set.of(3), Set.of(35), Set.of(0, 12, 31))) {
      double[] wishes =
          IntStream.range(0, NODES)
              .mapToDouble(node -> from.contains(node) ? node >= 10 && node < 30 ? 21 : 11 : 1)
              .toArray();
      double total = Arrays.stream(wishes).sum();
      double[] exact = walk(pairs, 0.7, Arrays.stream(wishes).map(wish -> wish / total).toArray());
      Arrays.setAll(exact, node -> exact[node] - baseline[node]);
      assertWithinBound(graph, from, exact);
    }
  }

  @Test
  void aWalkThatNeverSettlesStopsAtTheLimitAndSaysSo() throws IOException {
    GraphWriter writer = new GraphWriter(folder, ID);
    writer.pageRankSettings(1, true);
    IntStream.range(0, NODES * NODES).forEach(link -> writer.link(link / NODES, link % NODES, 1));
    assertThat(find(finish(writer, NODES, 0), Set.of(0), 3, 1e-300).bound()).isGreaterThan(0.99);
  }

  @Test
  void threadsThatShareWorkspacesGetTheAnswersThatOneWould() throws IOException {
    Random random = new Random(1);
    GraphWriter writer = new GraphWriter(folder, ID);
    IntStream.range(0, 200)
        .forEach(link -> writer.link(random.nextInt(NODES), random.nextInt(NODES), 1));
    Graph graph = finish(writer, NODES, 0);
    Workspace.Pool shared = new Workspace.Pool();
    IntStream.range(0, 10 * NODES)
        .parallel()
        .mapToObj(turn -> Set.of(turn % NODES))
        .forEach(
            from -> {
              PersonalRanking.Found found =
                  shared.use(
                      NODES,
                      space ->
                          new PersonalRanking(graph, from)
                              .find(EnumSet.allOf(Kind.class), 5, OptionalDouble.of(1e-6), space));
              assertThat(scores(found)).isEqualTo(scores(find(graph, from, 5, 1e-6)));
            });
  }
}
