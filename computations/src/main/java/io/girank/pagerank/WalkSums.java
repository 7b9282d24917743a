package io.girank.pagerank;

import io.girank.engine.aggregate.Sums;
import io.girank.engine.aggregate.Total;
import org.apache.giraph.worker.WorkerReduceUsage;

/** One thread's or one block's part of the sums by which the master steers the walk. */
final class WalkSums {
  /** What the nodes add up. */
  enum Sum {
    MASS,
    SQUARES,
    DANGLING,
    CHANGE,
    SQUARED_CHANGE
  }

  static final Total<Sums> TOTAL = new Total<>("walk", Sums.class);

  private double mass;
  private double squares;
  private double dangling;
  private double change;
  private double squaredChange;

  void add(double before, double after, double outWeight) {
    mass += after;
    squares += after * after;
    dangling += outWeight > 0 ? 0 : after;
    change += Math.abs(after - before);
    squaredChange += (after - before) * (after - before);
  }

  void report(WorkerReduceUsage worker) {
    Sums sums = new Sums();
    sums.add(Sum.MASS, mass);
    sums.add(Sum.SQUARES, squares);
    sums.add(Sum.DANGLING, dangling);
    sums.add(Sum.CHANGE, change);
    sums.add(Sum.SQUARED_CHANGE, squaredChange);
    TOTAL.add(worker, sums);
  }
}
