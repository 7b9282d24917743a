package io.girank.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Momentum on diagonal matrices, whose dominant eigenvector is the first axis. */
class MomentumTest {
  private static final int SIZE = 50;
  private static final double TOLERANCE = 1e-8;

  /** The iterations to the tolerance, from a start that has {@code first} on the first axis. */
  private static int iterations(double rate, double first, boolean pushed) {
    double[] start = new double[SIZE];
    Arrays.fill(start, 1);
    start[0] = first;
    Momentum momentum = new Momentum();
    double[] secondLast = start;
    for (int iteration = 1; iteration < 100_000; iteration++) {
      double[] result = step(start, rate);
      double change = Walk.distance(result, start);
      if (change < TOLERANCE) {
        assertThat(result[0]).isGreaterThan(1 - TOLERANCE);
        return iteration;
      }
      double[] older = secondLast;
      Arrays.setAll(result, axis -> momentum.start(result[axis], older[axis]));
      if (pushed) {
        momentum.observe(change);
      }
      secondLast = start;
      start = result;
    }
    throw new AssertionError("no convergence");
  }

  /** The other eigenvalues run from {@code rate} down to nearly minus half of it. */
  private static double[] step(double[] start, double rate) {
    double[] result = start.clone();
    for (int axis = 1; axis < SIZE; axis++) {
      result[axis] *= rate * (1 - 1.5 * (axis - 1) / SIZE);
    }
    double length = Math.sqrt(Arrays.stream(result).map(x -> x * x).sum());
    return Arrays.stream(result).map(x -> x / length).toArray();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.4, 0.7, 0.9, 0.99})
  void itFindsTheDominantVectorNoLaterThanPlainStepsHoweverFaintItStarts(double rate) {
    for (double first : new double[] {1, 1e-2, 1e-5}) {
      assertThat(iterations(rate, first, true))
          .isLessThanOrEqualTo(iterations(rate, first, false) + 2);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.9, 0.99})
  void aSlowIterationTakesLessThanHalfTheSteps(double rate) {
    assertThat(iterations(rate, 1, true)).isLessThan(iterations(rate, 1, false) / 2);
  }
}
