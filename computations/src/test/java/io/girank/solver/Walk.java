package io.girank.solver;

import io.girank.engine.aggregate.Sums;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.io.Writable;

/** PageRank's walk on a small graph, solved as a job solves it, but in arrays. */
final class Walk {
  static final int LIMIT = 20_000;

  final int size;
  private final int[][] links;
  private final double[] outLinks;
  private final double[] jump;
  private final double alpha;
  private final double beta;
  private final boolean symmetric;

  /** The scores at the stop. */
  record Outcome(double[] scores, int iterations) {}

  private Walk(List<int[]> links, double alpha, double beta, boolean symmetric) {
    this.links = links.toArray(int[][]::new);
    this.alpha = alpha;
    this.beta = beta;
    this.symmetric = symmetric;
    size = 1 + links.stream().flatMapToInt(Arrays::stream).max().orElseThrow();
    outLinks = new double[size];
    links.forEach(link -> outLinks[link[0]]++);
    jump = uniform();
  }

  static Walk directed(List<int[]> links, double damping) {
    return new Walk(links, 0, damping, false);
  }

  /** Adapted PageRank with its default constants, over links that go both ways. */
  static Walk undirected(List<int[]> links) {
    return new Walk(
        links.stream().flatMap(link -> Stream.of(link, new int[] {link[1], link[0]})).toList(),
        0.35,
        0.65,
        true);
  }

  Walk jumpingTo(int node) {
    Arrays.setAll(jump, other -> other == node ? 1 : 0);
    return this;
  }

  /** The limit of a connected, undirected walk. */
  double[] degrees() {
    return Arrays.stream(outLinks).map(degree -> degree / links.length).toArray();
  }

  static double distance(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(node -> Math.abs(a[node] - b[node])).sum();
  }

  private double[] uniform() {
    return DoubleStream.generate(() -> 1.0 / size).limit(size).toArray();
  }

  private double[] step(double[] scores) {
    double dangling =
        IntStream.range(0, size).mapToDouble(node -> outLinks[node] > 0 ? 0 : scores[node]).sum();
    double[] next = new double[size];
    Arrays.setAll(
        next, node -> alpha * scores[node] + (beta * dangling + (1 - alpha - beta)) * jump[node]);
    for (int[] link : links) {
      next[link[1]] += beta * scores[link[0]] / outLinks[link[0]];
    }
    return next;
  }

  private double residual(double change, double estimate) {
    return alpha + beta < 1 ? change * (alpha + beta) / (1 - alpha - beta) : estimate;
  }

  Outcome plain(double tolerance) {
    ErrorEstimate estimate = new ErrorEstimate();
    double[] scores = uniform();
    for (int iteration = 1; ; iteration++) {
      double[] next = step(scores);
      double change = distance(next, scores);
      if (residual(change, estimate.afterPlainStep(change)) < tolerance || iteration == LIMIT) {
        return new Outcome(next, iteration);
      }
      scores = next;
    }
  }

  Outcome accelerated(double tolerance) {
    return accelerated(tolerance, false);
  }

  /** With {@code resumed}, the master's state goes through its bytes before each iteration. */
  Outcome accelerated(double tolerance, boolean resumed) {
    long[][] history = Arrays.stream(uniform()).mapToObj(History::at).toArray(long[][]::new);
    Accelerator accelerator = new Accelerator();
    Mix mix = Mix.PLAIN;
    for (int iteration = 1; ; iteration++) {
      if (resumed) {

        accelerator = copy(accelerator, new Accelerator());
      }
      double[] sent = Arrays.stream(history).mapToDouble(History::sent).toArray();
      double[] next = step(sent);
      double change = distance(next, sent);
      Sums sums = new Sums();
      for (int node = 0; node < size; node++) {
        History.advance(history[node], next[node], mix, symmetric ? 1 / outLinks[node] : 1, sums);
      }
      mix = accelerator.next(sums, alpha + beta, symmetric);
      double estimate = ErrorEstimate.afterMixedStep(change, accelerator.reach());
      if (residual(change, estimate) < tolerance || iteration == LIMIT) {
        return new Outcome(next, iteration);
      }
    }
  }

  private static <T extends Writable> T copy(T from, T to) {
    org.apache.giraph.utils.WritableUtils.copyInto(from, to);
    return to;
  }
}
