package io.girank.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.girank.solver.Walk.Outcome;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The accelerated solver and the error estimates, without a job. */
class AcceleratorTest {
  private final Random random = new Random(1);

  private static List<int[]> links(int nodes, int each, IntUnaryOperator target) {
    return IntStream.range(0, nodes * each)
        .mapToObj(link -> new int[] {link / each, target.applyAsInt(link / each)})
        .toList();
  }

  private List<int[]> shape(String name, int nodes) {
    return switch (name) {
      case "chain" -> links(nodes, 1, node -> node + 1);
      case "sink" -> links(nodes, 1, node -> Math.min(node + 1, nodes - 1));
      case "cycle" -> links(nodes, 1, node -> node % (nodes - 1) + 1);
      case "tree" -> links(nodes, 1, node -> node / 2);
      case "citations" -> links(nodes, 2, node -> random.nextInt(Math.max(1, node)));
      case "function" -> links(nodes, 1, node -> random.nextInt(nodes));
      case "periodic" -> links(nodes, 2, node -> random.nextInt(nodes / 3) * 3 + (node + 1) % 3);
      default -> links(nodes, 3, node -> random.nextInt(nodes));
    };
  }

  /** Dense groups of growing size, each joined to the next by one link. */
  private List<int[]> groups(int count) {
    List<int[]> links = new ArrayList<>();
    int first = 0;
    for (int size = 20; size < 20 + 5 * count; first += size, size += 5) {
      for (int link = 0; link < 200; link++) {
        links.add(new int[] {first + link % size, first + random.nextInt(size)});
      }
      links.add(new int[] {Math.max(0, first - 1), first});
    }
    return links;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"chain", "sink", "cycle", "tree", "citations", "function", "periodic", "random"})
  void theBoundHoldsAndIsNeverReachedMuchLaterThanByPlainSteps(String shape) {
    for (int nodes : new int[] {4, 9, 30, 100, 400}) {
      for (double damping : new double[] {0.5, 0.85, 0.99, 1}) {
        List<int[]> links = shape(shape, nodes);
        for (Walk walk :
            List.of(Walk.directed(links, damping), Walk.directed(links, damping).jumpingTo(2))) {
          String name = nodes + " nodes at " + damping;
          Outcome plain = walk.plain(1e-6);
          Outcome fast = walk.accelerated(1e-6);
          assertThat(fast.iterations()).as(name).isLessThan(plain.iterations() * 3 / 2 + 5);
          if (plain.iterations() < Walk.LIMIT) {
            assertThat(Walk.distance(fast.scores(), walk.plain(1e-11).scores()))
                .as(name)
                .isLessThan(1e-6);
          }
          assertThat(Arrays.stream(fast.scores()).sum()).as(name).isCloseTo(1, within(1e-11));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-5, 1e-6, 1e-9})
  void withoutJumpsTheToleranceBoundsTheDistanceToTheExactLimit(double tolerance) {
    for (List<int[]> links :
        List.of(
            shape("chain", 30), shape("tree", 60), shape("random", 300), groups(2), groups(3))) {
      Walk walk = Walk.undirected(links);
      Outcome plain = walk.plain(tolerance);
      Outcome fast = walk.accelerated(tolerance);
      assertThat(Walk.distance(plain.scores(), walk.degrees())).isLessThan(tolerance);
      assertThat(Walk.distance(fast.scores(), walk.degrees())).isLessThan(tolerance);
      assertThat(fast.iterations()).isLessThan(plain.iterations() / 2);
    }
  }

  @Test
  void aPeriodicWalkSettlesThoughPlainStepsNeverDo() {
    Walk walk = Walk.directed(shape("cycle", 4), 1);
    assertThat(walk.plain(1e-9).iterations()).isEqualTo(Walk.LIMIT);
    assertThat(walk.accelerated(1e-9).scores())
        .containsExactly(new double[] {0, 1 / 3.0, 1 / 3.0, 1 / 3.0}, within(1e-9));
  }

  @Test
  void twinsTie() {
    List<int[]> links = new ArrayList<>(shape("random", 100));
    List.copyOf(links).forEach(link -> links.add(new int[] {199 - link[0], 199 - link[1]}));
    double[] scores = Walk.directed(links, 0.95).accelerated(1e-6).scores();
    for (int node = 0; node < 100; node++) {
      assertThat(scores[199 - node]).isEqualTo(scores[node]);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"tree", "citations", "random"})
  void allStateIsInTheCheckpoint(String shape) {
    for (Walk walk :
        List.of(Walk.directed(shape(shape, 200), 0.99), Walk.undirected(shape(shape, 50)))) {
      assertThat(walk.accelerated(1e-11, true).scores())
          .isEqualTo(walk.accelerated(1e-11).scores());
    }
  }

  @Test
  void aToleranceOfZeroLeavesTheScoresAtTheLimit() {
    Walk walk = Walk.undirected(shape("random", 30));
    assertThat(Walk.distance(walk.accelerated(0).scores(), walk.degrees())).isLessThan(1e-11);
  }
}
