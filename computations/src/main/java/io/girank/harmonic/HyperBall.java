package io.girank.harmonic;

import com.google.common.primitives.Doubles;
import io.girank.engine.aggregate.Sums;
import io.girank.engine.census.Census;
import io.girank.engine.census.Shortlist;
import io.girank.engine.job.RunReport;
import io.girank.engine.phase.Phase;
import io.girank.engine.phase.Steering;
import io.girank.engine.phase.Superstep;
import io.girank.harmonic.BallOrders.Count;
import java.util.ArrayList;
import java.util.List;

/**
 * Grows a ball around every node, one hop per superstep, until none grows (Boldi and Vigna,
 * "In-core computation of geometric centralities with HyperBall", 2013). What a ball gains in hop t
 * lies at distance t.
 */
public final class HyperBall implements Phase {
  static final Superstep GROWTH = new Superstep(BlockBalls.class, NodeBalls.class, null);

  private final BallOrders orders = new BallOrders();
  private final List<Double> pairs = new ArrayList<>();

  /**
   * Chooses the counters, and reports their error. {@code census} answers {@link Precision#query}.
   */
  public void prepare(Precision precision, Census census, RunReport report) {
    orders.counters = precision.counters(census.nodes(), census.links());
    orders.nodes = census.picked().stream().map(Shortlist.Entry::name).toList();
    if (orders.counters instanceof Counters.Estimated estimated) {
      report
          .facts()
          .put("registers", estimated.registers())
          .put("standard_error", estimated.standardError());
      report.finding(
          "Distances are counted with %,d registers per node: a standard error of %.1f%%.",
          estimated.registers(), 100 * estimated.standardError());
    }
  }

  /** Sets up the first superstep, after {@link #prepare}. */
  public void start(Steering master) {
    BallOrders.COUNTS.open(master);
    master.run(GROWTH, orders);
  }

  @Override
  public boolean advance(Steering master) {
    Sums counts = BallOrders.COUNTS.read(master);
    if (counts.get(Count.GROWN) == 0) {
      return false;
    }
    if (orders.hop > 0) {
      pairs.add(counts.get(Count.PAIRS));
    }
    orders.hop++;
    orders.nodes = List.of();
    start(master);
    return true;
  }

  /** How many ordered pairs of nodes lie 1, 2 and more hops apart, as far as is known. */
  public double[] pairs() {
    return Doubles.toArray(pairs);
  }

  /** The hops in which a ball has grown. */
  public int hops() {
    return pairs.size();
  }
}
