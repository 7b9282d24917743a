package io.girank.driver.sweep;

import java.math.BigDecimal;
import java.util.Locale;

/** What is measured of a run, beside its seconds per phase. Not every job has every measure. */
enum Measure {
  SECONDS("Time", "s", 1),
  LOAD_SECONDS("Time of the shared load", "s", 1),
  PEAK_MEMORY_BYTES("Peak memory", "MB", 1e-6),
  ITERATIONS("Iterations", "", 1),
  NODES("Nodes", "", 1),
  LINKS("Links", "", 1),
  OUTPUT_BYTES("Output size", "MB", 1e-6),
  COVERAGE("Nodes reached from a seed", "%", 100),
  TOP_100_OVERLAP("Top 100 shared with the first run", "%", 100),
  QUERY_MS("Time per query", "ms", 1),
  MEAN_RECIPROCAL_RANK("Mean reciprocal rank", "", 1);

  private final String title;
  private final String unit;
  private final double factor;

  Measure(String title, String unit, double factor) {
    this.title = title;
    this.unit = unit;
    this.factor = factor;
  }

  String column() {
    return name().toLowerCase(Locale.ROOT);
  }

  String title() {
    return unit.isEmpty() ? title : title + " (" + unit + ")";
  }

  /** {@code value} in the unit of the {@link #title}. */
  double inUnit(double value) {
    return value * factor;
  }

  /** A number in full precision, with no exponent. */
  static String exact(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}
