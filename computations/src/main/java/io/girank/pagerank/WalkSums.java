package io.girank.pagerank;

import io.girank.engine.aggregate.Sums;
import io.girank.engine.aggregate.Total;
import org.apache.giraph.worker.WorkerReduceUsage;

/** One thread's or one block's part of the sums by which the master steers the walk. */
final class WalkSums {
  /** What the nodes add up. */
  enum Sum {
    /** Of the scores above 0. */
    MASS,
    /** Of those below 0, without the sign. */
    DEFICIT,
    SQUARES,
    DANGLING,
    CHANGE,
    SQUARED_CHANGE
  }

  static final Total<Sums> TOTAL = new Total<>("walk", Sums.class);

  private double mass;
  private double deficit;
  private double squares;
  private double dangling;
  private double change;
  private double squaredChange;

  void add(double before, double after, double outWeight) {
    addScore(before, after);
    addSent(after, outWeight);
  }

  void addSent(double value, double outWeight) {
    dangling += outWeight > 0 ? 0 : value;
  }

  void addScore(double before, double after) {
    if (after < 0) {
      deficit -= after;
    } else {
      mass += after;
    }
    squares += after * after;
    change += Math.abs(after - before);
    squaredChange += (after - before) * (after - before);
  }

  void report(WorkerReduceUsage worker) {
    Sums sums = new Sums();
    sums.add(Sum.MASS, mass);
    sums.add(Sum.DEFICIT, deficit);
    sums.add(Sum.SQUARES, squares);
    sums.add(Sum.DANGLING, dangling);
    sums.add(Sum.CHANGE, change);
    sums.add(Sum.SQUARED_CHANGE, squaredChange);
    TOTAL.add(worker, sums);
  }
}
