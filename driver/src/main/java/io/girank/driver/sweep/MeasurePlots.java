package io.girank.driver.sweep;

import io.girank.engine.option.Values;
import io.girank.page.LinePlot;
import io.girank.page.Scale;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Plots a measure against the first axis, with a line for each combination of the other axes.
 * Numbers lie by value, on a logarithmic scale if that spreads them better. Other steps, and
 * numbers whose labels would overlap, are evenly spaced.
 */
final class MeasurePlots {
  private static final SweepResults.Spread NO_FIGURE = new SweepResults.Spread(Double.NaN, 0, 0);

  private final SweepResults results;
  private final Axis axis;

  /** The axis's steps from left to right. */
  private final List<Integer> order;

  /** Where those lie, from 0 to 1. */
  private final double[] places;

  private final boolean logarithmic;

  MeasurePlots(SweepResults results) {
    this.results = results;
    this.axis = results.grid().axes().get(0);
    int count = axis.steps().size();
    double[] numbers =
        IntStream.range(0, count)
            .mapToDouble(step -> Values.number(axis.label(step)).orElse(Double.NaN))
            .toArray();
    double[] even = fitted(IntStream.range(0, count).asDoubleStream().toArray());
    double[] values = Arrays.stream(numbers).anyMatch(Double::isNaN) ? even : numbers;
    this.order =
        IntStream.range(0, count)
            .boxed()
            .sorted(Comparator.comparingDouble(step -> values[step]))
            .toList();

    double[] sorted = Arrays.stream(values).sorted().toArray();
    double[] linear = fitted(sorted);
    boolean wide = sorted[0] > 0 && sorted[count - 1] >= 8 * sorted[0];
    double[] logarithms = wide ? fitted(Arrays.stream(sorted).map(Math::log).toArray()) : linear;
    double gap = Math.max(Scale.leastGap(linear), Scale.leastGap(logarithms));
    boolean apart = gap >= LinePlot.leastGap(count);
    this.logarithmic = apart && gap > Scale.leastGap(linear);
    this.places = logarithmic ? logarithms : apart ? linear : even;
  }

  private static double[] fitted(double[] sorted) {
    double width = sorted[sorted.length - 1] - sorted[0];
    return Arrays.stream(sorted).map(x -> width == 0 ? 0.5 : (x - sorted[0]) / width).toArray();
  }

  LinePlot of(Measure measure) {
    Grid grid = results.grid();
    SortedMap<Double, String> ticks = new TreeMap<>();
    List<LinePlot.Line> lines = new ArrayList<>();
    double most = 0;
    for (int line = 0; line < grid.stride(0); line++) {
      List<LinePlot.Point> points = new ArrayList<>();
      for (int i = 0; i < places.length; i++) {
        ticks.put(places[i], axis.label(order.get(i)));
        int point = order.get(i) * grid.stride(0) + line;
        SweepResults.Spread spread = results.of(point, measure).orElse(NO_FIGURE);
        double median = measure.inUnit(spread.median());
        double min = measure.inUnit(spread.min());
        double max = measure.inUnit(spread.max());
        points.add(new LinePlot.Point(grid.label(point, 0), places[i], median, min, max));
        most = Math.max(most, max);
      }
      lines.add(new LinePlot.Line(grid.label(line, 1), points));
    }
    Scale across = new Scale(axis.name() + (logarithmic ? " (log scale)" : ""), ticks, x -> x);
    return new LinePlot(measure.title(), across, Scale.linear("", most), lines);
  }
}
