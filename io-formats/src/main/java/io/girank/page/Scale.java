package io.girank.page;

import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * An axis of a plot.
 *
 * @param ticks the values that are marked, with their labels
 * @param share where a value lies, from 0 to 1
 */
public record Scale(String title, SortedMap<Double, String> ticks, DoubleUnaryOperator share) {
  /** From 0 to {@code max} or just beyond, in about five round steps. */
  public static Scale linear(String title, double max) {
    double rough = (max > 0 ? max : 1) / 5;
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    double step =
        power * (rough <= power ? 1 : rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10);
    SortedMap<Double, String> ticks = new TreeMap<>();
    for (int i = 0; i <= Math.ceil(5 * rough / step - 1e-9); i++) {
      ticks.put(i * step, Pages.brief(i * step));
    }
    double end = ticks.lastKey();
    return new Scale(title, ticks, value -> value / end);
  }

  /** From 1 to the first power of ten that is at least {@code max}. */
  static Scale logarithmic(String title, double max) {
    int powers = (int) Math.ceil(Math.log10(Math.max(10, max)));
    SortedMap<Double, String> ticks = new TreeMap<>();
    for (int power = 0; power <= powers; power++) {
      ticks.put(Math.pow(10, power), Pages.brief(Math.pow(10, power)));
    }
    return new Scale(title, ticks, value -> Math.log10(value) / powers);
  }

  /** The least share of the axis between two of these places. */
  public static double leastGap(double[] places) {
    double[] sorted = Arrays.stream(places).sorted().toArray();
    return IntStream.range(1, sorted.length)
        .mapToDouble(i -> sorted[i] - sorted[i - 1])
        .min()
        .orElse(1);
  }
}
