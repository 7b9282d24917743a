package io.girank.benchmarks.generate;

import java.util.SplittableRandom;

/** The random choices that the generators share. */
final class Draws {
  private Draws() {}

  /** A number below {@code bound}; the lowest 0.1% of them get a tenth of the draws. */
  static int skewed(SplittableRandom random, int bound) {
    double uniform = random.nextDouble();
    return (int) (bound * uniform * uniform * uniform);
  }

  static int[] permutation(SplittableRandom random, int size) {
    int[] order = new int[size];
    for (int i = 0; i < size; i++) {
      int other = random.nextInt(i + 1);
      order[i] = order[other];
      order[other] = i;
    }
    return order;
  }
}
