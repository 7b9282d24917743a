package io.girank.stats;

import io.girank.engine.job.Chart;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** How many ordered pairs of nodes lie at each distance along links, from 1 up. */
final class DistanceCounts {
  private static final double EFFECTIVE_SHARE = 0.9;

  private final double[] pairs;
  private final double total;

  DistanceCounts(double[] pairs) {
    this.pairs = pairs;
    this.total = Arrays.stream(pairs).sum();
  }

  /** Over the pairs that have a path; 0 if none has. */
  double average() {
    return IntStream.range(0, pairs.length).mapToDouble(i -> (i + 1) * pairs[i] / total).sum();
  }

  /** The distance within which 90% of those pairs lie, interpolated between whole hops. */
  double effectiveDiameter() {
    double missing = EFFECTIVE_SHARE * total;
    for (int hops = 0; hops < pairs.length; hops++) {
      if (pairs[hops] >= missing) {
        return hops + missing / pairs[hops];
      }
      missing -= pairs[hops];
    }
    return 0;
  }

  Chart chart() {
    return new Chart(
        "Distances along links",
        "hops",
        "% of the pairs that have a path",
        false,
        List.of(
            new Chart.Series(
                "pairs",
                IntStream.rangeClosed(1, pairs.length).asDoubleStream().boxed().toList(),
                Arrays.stream(pairs).map(count -> 100 * count / total).boxed().toList())));
  }
}
