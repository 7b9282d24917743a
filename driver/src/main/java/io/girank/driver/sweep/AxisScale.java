package io.girank.driver.sweep;

import io.girank.engine.option.Values;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Where an axis's steps lie, from 0 to 1. Numbers lie by value, on a logarithmic scale if that
 * spreads them better; anything else is evenly spaced in the order given.
 */
record AxisScale(double[] places, boolean logarithmic) {
  /** Evenly spaced too, if two steps would else be nearer than {@code least}. */
  static AxisScale of(Axis axis, double least) {
    AxisScale scale = byValue(axis);
    if (leastGap(scale.places) >= least) {
      return scale;
    }
    List<Integer> order = scale.order();
    return new AxisScale(
        fitted(IntStream.range(0, order.size()).mapToDouble(order::indexOf).toArray()), false);
  }

  double leastGap() {
    return leastGap(places);
  }

  private static AxisScale byValue(Axis axis) {
    int count = axis.steps().size();
    double[] values =
        IntStream.range(0, count)
            .mapToDouble(step -> Values.number(axis.label(step)).orElse(Double.NaN))
            .toArray();
    if (Arrays.stream(values).anyMatch(Double::isNaN)) {
      return new AxisScale(fitted(IntStream.range(0, count).asDoubleStream().toArray()), false);
    }
    double[] linear = fitted(values);
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    if (range.getMin() <= 0 || range.getMax() < 8 * range.getMin()) {
      return new AxisScale(linear, false);
    }
    double[] logarithms = fitted(Arrays.stream(values).map(Math::log).toArray());
    boolean better = leastGap(logarithms) > leastGap(linear);
    return new AxisScale(better ? logarithms : linear, better);
  }

  /** The steps from left to right. */
  List<Integer> order() {
    return IntStream.range(0, places.length)
        .boxed()
        .sorted(Comparator.comparingDouble(step -> places[step]))
        .toList();
  }

  private static double[] fitted(double[] values) {
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    double width = range.getMax() - range.getMin();
    return Arrays.stream(values)
        .map(x -> width == 0 ? 0.5 : (x - range.getMin()) / width)
        .toArray();
  }

  private static double leastGap(double[] places) {
    double[] sorted = Arrays.stream(places).sorted().toArray();
    return IntStream.range(1, sorted.length)
        .mapToDouble(i -> sorted[i] - sorted[i - 1])
        .min()
        .orElse(1);
  }
}
