package io.girank.pagerank;

import io.girank.engine.BadInputException;
import io.girank.engine.program.Kernel;
import io.girank.program.BuiltInProgram;
import io.girank.program.Node;
import io.girank.program.Real;
import io.girank.program.Step;
import io.girank.program.Sum;
import io.girank.solver.ErrorEstimate;

/**
 * The power iteration of the walk
 *
 * <pre>w' = alpha w + beta (A w + dangling mass * p) + gamma p</pre>
 *
 * <p>where A spreads each node's score over its out-links by weight and p is the jump vector.
 * PageRank is the walk with the constants 0, d and 1 - d.
 *
 * <p>The walk contracts by c = alpha + beta in the L1 norm, so a vector that changed by x lies
 * within {@code x * c / (1 - c)} of the limit. That bound is the residual, whichever vector the
 * step started from. Where c = 1, the residual is an {@link ErrorEstimate}.
 */
class Walk extends BuiltInProgram {
  final Real score = column("score").local();
  final Real jumpShare = column("jump").local().hidden();

  /** What a node sends along each unit of out-weight. */
  final Real share = column("share").hidden();

  final Sum mass = sum();
  final Sum dangling = sum();
  final Sum change = sum();
  private final Sum squaredChange = sum();

  /** Follows a start that had to add something up first. */
  final Step begin = step("begin", this::begin);

  final Step iterate = step("iterate", this::iterate);
  private final ErrorEstimate estimate = new ErrorEstimate();
  double alpha;
  double beta;
  double gamma;
  Norm norm = Norm.L1;
  NodeVector first = new NodeVector();
  NodeVector jump = new NodeVector();

  /** Whether the scores of an earlier run stand in for {@link #first}. */
  boolean warmStart;

  private double earlierMass;
  private double lastResidual;

  @Override
  protected boolean needs(Kernel.Need need) {
    return false;
  }

  @Override
  public void start(Node node) {
    node.set(jumpShare, jump.at(bytes(node)));
    if (warmStart) {
      node.set(score, earlierScore(node));
      mass.add(Math.max(0, node.get(score)));
    } else {
      begin(node);
    }
  }

  void begin(Node node) {
    node.set(score, warmStart ? node.get(score) * (1 / earlierMass) : first.at(bytes(node)));
    send(node, node.get(score));
  }

  void iterate(Node node) {
    double before = node.get(score);
    send(node, keep(node, before, formula(node, before, node.in().sum(share))));
  }

  final double formula(Node node, double before, double inflow) {
    return alpha * before
        + beta * (inflow + dangling.value() * node.get(jumpShare))
        + gamma * node.get(jumpShare);
  }

  /** Makes {@code after} the node's score, and returns it. */
  final double keep(Node node, double before, double after) {
    change.add(Math.abs(after - before));
    squaredChange.add((after - before) * (after - before));
    node.set(score, after);
    return after;
  }

  void send(Node node, double value) {
    double outWeight = node.outWeight();
    if (outWeight == 0) {
      dangling.add(value);
    } else if (outWeight >= Double.MIN_NORMAL && outWeight <= Double.MAX_VALUE) {
      node.set(share, value / outWeight);
    } else {
      throw new BadInputException(
          "One node's weights sum to " + outWeight + "; scale the weights to an ordinary range.");
    }
  }

  @Override
  public Step next(Step last) {
    if (last == Step.START && warmStart) {
      earlierMass = mass.value();
      if (!(earlierMass > 0)) {
        throw new BadInputException(
            "No node of the input has a score in the --warm-start folder; name a run on this graph, or leave the flag out.");
      }
      return begin;
    }
    if (last == iterate) {
      double distance = change.value() / length();
      lastResidual =
          norm == Norm.RMSD
              ? Math.sqrt(squaredChange.value() / (double) nodes()) / length()
              : contracts() ? distance * ((alpha + beta) / gamma) : estimate(distance);
    }
    return iterate;
  }

  @Override
  public final double residual() {
    return lastResidual;
  }

  boolean contracts() {
    return gamma > 0;
  }

  /** What the last scores have yet to be divided by. */
  double length() {
    return 1;
  }

  double estimate(double distance) {
    return estimate.afterPlainStep(distance);
  }
}
