package io.girank.harmonic;

import com.google.common.primitives.Doubles;
import io.girank.engine.aggregate.Sums;
import io.girank.engine.census.Census;
import io.girank.engine.census.Shortlist;
import io.girank.engine.job.RunReport;
import io.girank.engine.name.NameHash;
import io.girank.engine.name.NameTable;
import io.girank.program.BuiltInProgram;
import io.girank.program.Node;
import io.girank.program.ProgramRun;
import io.girank.program.Real;
import io.girank.program.Step;
import io.girank.program.Wholes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Grows a ball around every node, one hop per superstep, until none grows (Boldi and Vigna,
 * "In-core computation of geometric centralities with HyperBall", 2013). The nodes that reach a
 * node within t hops are itself, and those that reach a source of its in-links within t - 1. What a
 * ball gains in hop t lies at distance t. A node costs its counter and 16 bytes.
 */
public final class HyperBall extends BuiltInProgram {
  private final Real score = column("score").local();
  private final Real size = column("size").local().hidden();
  private final Wholes ball = wholeRow("ball", 1).hidden();

  /** Keeps each node's rounding error, so the blocks do not show in the result. */
  private final Aggregate<Sums> gained = aggregate(Sums::new);

  private Counters.Exact exact = new Counters.Exact(0);
  private Counters.@Nullable Estimated estimated;

  /** At the start of an exact count, each node's bit. */
  private NameTable bits = new NameTable();

  private double[] pairs = {};
  private transient long[] grown = {};

  HyperBall() {
    step("grow", this::grow).changesOnly();
  }

  /**
   * Chooses the counters, and reports their error. {@code census} answers {@link Precision#query}.
   */
  public static ProgramRun run(Precision precision, Census census, RunReport report) {
    ProgramRun run = new ProgramRun(HyperBall.class);
    HyperBall balls = run.program(HyperBall.class);
    Counters counters = precision.counters(census.nodes(), census.links());
    balls.bits = NameTable.of(census.picked().stream().map(Shortlist.Entry::name).toList());
    balls.ball.resize(counters.width());
    if (counters instanceof Counters.Exact exact) {
      balls.exact = exact;
    } else if (counters instanceof Counters.Estimated estimated) {
      balls.estimated = estimated;
      report
          .facts()
          .put("registers", estimated.registers())
          .put("standard_error", estimated.standardError());
      report.finding(
          "Distances are counted with %,d registers per node: a standard error of %.1f%%.",
          estimated.registers(), 100 * estimated.standardError());
    }
    return run;
  }

  private Counters counters() {
    return estimated == null ? exact : estimated;
  }

  @Override
  public void start(Node node) {
    // Hashed again, since the first hash has picked the node's block.
    long[] own =
        counters()
            .of(
                estimated == null
                    ? bits.find(bytes(node))
                    : NameHash.mix(NameHash.of(bytes(node))));
    node.set(ball, own);
    node.set(size, counters().count(own));
  }

  private void grow(Node node) {
    grown = grown.length == 0 ? new long[counters().width()] : grown;
    node.in().fold(ball, copy(node, ball, grown), counters());
    if (node.set(ball, grown)) {
      double count = counters().count(grown);
      double growth = count - node.get(size);
      node.set(size, count);
      node.set(score, node.get(score) + growth / (iterations() + 1));
      gained.part().add(0, growth);
    }
  }

  @Override
  public Step next(Step last) {
    if (last == Step.START) {
      bits = new NameTable();
    } else {
      pairs = Doubles.concat(pairs, new double[] {gained.value().get(0)});
    }
    return super.next(last);
  }

  /** How many ordered pairs of nodes lie 1, 2 and more hops apart. */
  public double[] pairs() {
    return Arrays.copyOf(pairs, iterations());
  }
}
