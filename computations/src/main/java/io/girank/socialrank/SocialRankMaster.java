package io.girank.socialrank;

import io.girank.engine.census.Census;
import io.girank.engine.master.GraphMaster;
import io.girank.engine.node.SumCombiner;
import io.girank.engine.ranking.Convergence;
import io.girank.engine.ranking.Solver;
import io.girank.solver.Momentum;

/**
 * SocialPageRank. With the pair weights UT, TR and RU, one iteration is
 *
 * <pre>u = RU' p;  t = UT' u;  p = TR' t;  t = TR p;  u = UT t;  p = RU u</pre>
 *
 * <p>in six supersteps. It starts uniform, each kind's scores have Euclidean length 1, and the
 * residual is the Euclidean change of p. Start the job with {@link BlockSocialRank} or {@link
 * NodeSocialRank}.
 */
public final class SocialRankMaster extends GraphMaster<Convergence> {
  private final PassOrders orders = new PassOrders();
  private final Momentum momentum = new Momentum();

  /** False until the first iteration has run: there is no change to measure before. */
  private boolean iterating;

  public SocialRankMaster() {
    super(SocialRank.ALGORITHM, Convergence::of);
  }

  @Override
  protected void begin(Census census) {
    settings().solverIn(layout()).report(report());
    step(Pass.START);
  }

  @Override
  protected void advance() {
    double length = Math.sqrt(PassOrders.SQUARES.read(this).get(0));
    if (orders.pass.keeps()) {
      orders.lengths[orders.pass.to.ordinal()] = length;
    } else if (orders.pass == Pass.TO_USERS && iterating) {
      iterated(length);
      if (settings().stops(iterations(), length, report())) {
        finish();
        return;
      }
      if (settings().solverIn(layout()) == Solver.ACCELERATED) {
        momentum.observe(length);
        orders.push = momentum.push();
      }
    }
    iterating |= orders.pass == Pass.TO_USERS;
    step(orders.pass.next());
  }

  private void step(Pass pass) {
    orders.pass = pass;
    PassOrders.SQUARES.open(this);
    run(algorithm().computation(layout()), SumCombiner.class, orders);
  }
}
