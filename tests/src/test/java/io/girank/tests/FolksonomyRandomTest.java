package io.girank.tests;

import static io.girank.tests.Run.girank;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Random folksonomies with repeats and two components, against dense matrices. */
class FolksonomyRandomTest {
  /** After this many steps the dense iteration no longer changes. */
  private static final int LIMIT = 200;

  private final List<String> nodes = new ArrayList<>();
  private double[][] weights;
  private Path file;
  private int iterations;

  /** The default solver must reach the limit; the plain one must match step for step. */
  @ParameterizedTest
  @CsvSource({"1, blocks, 2, false", "2, blocks, 5, true", "3, nodes, 1, false"})
  void allRankingsAgreeWithDenseMatrices(
      long seed, String layout, int blocks, boolean defaultSolver, @TempDir Path folder) {
    iterations = defaultSolver ? LIMIT : 4;
    double error = defaultSolver ? 1e-8 : 1e-13;
    generate(new Random(seed), folder);
    List<Object> common =
        List.of(
            file,
            "--layout",
            layout,
            "--blocks",
            blocks,
            "--split-size",
            700,
            "--top",
            "all",
            defaultSolver ? "--tolerance=1e-8" : "--iterations=" + iterations);
    double[] uniform = vector(node -> 1.0 / nodes.size());

    girank("socialrank", common).hasScores(named(socialPageRank()), error);
    girank("adaptedrank", common, "--alpha", 0.2, "--beta", 0.5, "--gamma", 0.3)
        .hasScores(named(walk(0.2, 0.5, 0.3, uniform)), error);

    // Users and tags share their names here, so the kind decides.
    double extra = 2.5 * nodes.stream().filter(node -> node.startsWith("tag:")).count();
    double[] preferred =
        walk(
            0,
            0.7,
            0.3,
            vector(
                i -> (1 + (nodes.get(i).equals("tag:x1") ? extra : 0)) / (nodes.size() + extra)));
    double[] plain = walk(0, 0.7, 0.3, uniform);
    girank("folkrank", common, "--prefer", "tag:x1=2.5")
        .hasScores(named(vector(i -> preferred[i] - plain[i])), error);
  }

  private void generate(Random random, Path folder) {
    StringBuilder text = new StringBuilder("user\ttag\tresource\n");
    Set<List<String>> distinct = new LinkedHashSet<>();
    for (int i = 0; i < 300; i++) {
      String part = i % 3 == 0 ? "y" : "x";
      List<String> row = Stream.of(5, 4, 9).map(count -> part + random.nextInt(count)).toList();
      text.append(String.join("\t", row)).append('\n');
      distinct.add(List.of("user:" + row.get(0), "tag:" + row.get(1), "resource:" + row.get(2)));
    }
    file = Inputs.file(folder, text.toString());
    distinct.stream().flatMap(List::stream).distinct().forEach(nodes::add);
    weights = new double[nodes.size()][nodes.size()];
    for (List<String> assignment : distinct) {
      for (String a : assignment) {
        assignment.stream()
            .filter(b -> !b.equals(a))
            .forEach(b -> weights[nodes.indexOf(a)][nodes.indexOf(b)]++);
      }
    }
  }

  private double[] walk(double alpha, double beta, double gamma, double[] jump) {
    double[] scores = vector(node -> 1.0 / nodes.size());
    for (int k = 0; k < iterations; k++) {
      double[] old = scores;
      double[] spread = times("", vector(j -> old[j] / Arrays.stream(weights[j]).sum()));
      scores = vector(i -> alpha * old[i] + beta * spread[i] + gamma * jump[i]);
    }
    return scores;
  }

  private double[] socialPageRank() {
    double[] resources = vector(i -> nodes.get(i).startsWith("resource") ? 1 : 0);
    double[] tags = null;
    double[] users = null;
    for (int k = 0; k < iterations; k++) {
      tags = times("tag", times("resource", times("tag", times("user", resources))));
      users = times("user", tags);
      double[] raw = times("resource", users);
      double sum = Arrays.stream(raw).sum();
      resources = vector(i -> raw[i] / sum);
    }
    List<double[]> kinds = List.of(resources, tags, users);
    return vector(
        i ->
            kinds.stream()
                .mapToDouble(v -> v[i] / Math.sqrt(Arrays.stream(v).map(x -> x * x).sum()))
                .sum());
  }

  /** The matrix times {@code x}, in the rows of one kind. */
  private double[] times(String kind, double[] x) {
    return vector(
        i ->
            nodes.get(i).startsWith(kind)
                ? Arrays.stream(vector(j -> weights[i][j] * x[j])).sum()
                : 0);
  }

  private double[] vector(IntToDoubleFunction value) {
    return IntStream.range(0, nodes.size()).mapToDouble(value).toArray();
  }

  private Map<String, Double> named(double[] scores) {
    return nodes.stream()
        .collect(Collectors.toMap(node -> node, node -> scores[nodes.indexOf(node)]));
  }
}
