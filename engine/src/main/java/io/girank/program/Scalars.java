package io.girank.program;

import io.girank.engine.aggregate.Mergeable;
import io.girank.engine.aggregate.Sums;

/** The parts of a program's sums and minima. Public so that Giraph can create it. */
public final class Scalars implements Mergeable<Scalars> {
  private final Sums sums = new Sums();
  private double[] minima = {};

  /** Takes what a program's nodes have added, and starts its totals afresh. */
  static Scalars take(Declarations declared) {
    Scalars taken = new Scalars();
    for (int i = 0; i < declared.sums.size(); i++) {
      taken.sums.add(i, declared.sums.get(i).part);
      declared.sums.get(i).part = 0;
    }
    taken.minima = new double[declared.extremes.size()];
    for (int i = 0; i < taken.minima.length; i++) {
      taken.minima[i] = declared.extremes.get(i).part;
      declared.extremes.get(i).part = Double.POSITIVE_INFINITY;
    }
    return taken;
  }

  /** Makes these the values of a program's totals. */
  void giveTo(Declarations declared) {
    for (int i = 0; i < declared.sums.size(); i++) {
      declared.sums.get(i).value = sums.get(i);
    }
    for (int i = 0; i < minima.length; i++) {
      declared.extremes.get(i).least = minima[i];
    }
  }

  @Override
  public void add(Scalars other) {
    sums.add(other.sums);
    double[] own = minima;
    minima = other.minima.length == 0 ? own : other.minima.clone();
    for (int i = 0; i < own.length; i++) {
      minima[i] = Math.min(minima[i], own[i]);
    }
  }
}
