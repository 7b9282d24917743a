package io.girank.engine.aggregate;

import java.util.Arrays;

/**
 * A row of sums that grows on demand. Each carries its rounding error along (Knuth's two-sum), so
 * the order in which threads and workers report does not show in the result.
 */
public final class Sums implements Mergeable<Sums> {
  private double[] sums = new double[0];
  private double[] errors = new double[0];

  public void add(Enum<?> slot, double value) {
    add(slot.ordinal(), value);
  }

  public void add(int slot, double value) {
    if (slot >= sums.length) {
      sums = Arrays.copyOf(sums, Math.max(slot + 1, 2 * sums.length));
      errors = Arrays.copyOf(errors, sums.length);
    }
    double sum = sums[slot] + value;
    double absorbed = sum - sums[slot];
    errors[slot] += (sums[slot] - (sum - absorbed)) + (value - absorbed);
    sums[slot] = sum;
  }

  /** The first sums, for one thread to add to directly. That is faster, and keeps no error. */
  public double[] plain(int slots) {
    if (sums.length < slots) {
      add(slots - 1, 0);
    }
    return sums;
  }

  @Override
  public void add(Sums other) {
    for (int slot = 0; slot < other.sums.length; slot++) {
      add(slot, other.sums[slot]);
      errors[slot] += other.errors[slot];
    }
  }

  public double get(Enum<?> slot) {
    return get(slot.ordinal());
  }

  public double get(int slot) {
    return slot >= sums.length
        ? 0
        : Double.isFinite(sums[slot]) ? sums[slot] + errors[slot] : sums[slot];
  }
}
