package io.girank.pagerank;

import io.girank.program.Node;
import io.girank.program.Real;
import io.girank.program.Step;
import io.girank.program.Sum;
import io.girank.solver.ErrorEstimate;
import io.girank.solver.Momentum;

/**
 * The walk with the matrix's rows and the scores scaled to Euclidean length 1. That is no affine
 * step, so it is accelerated by {@link Momentum}. The inflow is linear in the scores, so a push can
 * be given to both after they were sent.
 */
final class EuclideanWalk extends Walk {
  private final Real rowLength = column("row-length").local().hidden();
  private final Momentum.Starts scores = new Momentum.Starts(column("last"), column("second-last"));
  private final Momentum.Starts inflows =
      new Momentum.Starts(column("last-in"), column("second-last-in"));
  private final Sum squares = sum();
  private final Momentum momentum = new Momentum();
  boolean accelerated;

  @Override
  void begin(Node node) {
    super.begin(node);
    node.set(rowLength, weightNorm(node));
  }

  @Override
  void iterate(Node node) {
    double scale = 1 / length();
    double before = scores.push(node, momentum, node.get(score) * scale);
    double inflow =
        inflows.push(node, momentum, node.in().sum(share) * (scale / node.get(rowLength)));
    // The change is measured before the result is normalised.
    send(node, keep(node, before / scale, formula(node, before, inflow)));
  }

  @Override
  void send(Node node, double value) {
    squares.add(value * value);
    node.set(share, value);
  }

  @Override
  public Step next(Step last) {
    if (last == iterate && accelerated) {
      momentum.observe(change.value());
    }
    return super.next(last);
  }

  @Override
  boolean contracts() {
    return false;
  }

  @Override
  double length() {
    return Math.sqrt(squares.value());
  }

  @Override
  double estimate(double distance) {
    return momentum.push() > 1
        ? ErrorEstimate.afterMixedStep(distance, momentum.reach())
        : super.estimate(distance);
  }

  /** A push may overshoot a score near 0. Its size is closer to the limit, and keeps the length. */
  @Override
  public void finish(Node node) {
    node.set(score, Math.abs(node.get(score)) * (1 / length()));
  }
}
