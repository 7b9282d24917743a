package io.girank.hits;

import io.girank.engine.BadInputException;
import io.girank.engine.aggregate.Sums;
import io.girank.engine.census.Census;
import io.girank.engine.master.GraphMaster;
import io.girank.engine.ranking.Convergence;
import io.girank.hits.HitsOrders.Squares;

/**
 * HITS. With the link weights W, one iteration is {@code a = W' h; h = W a} in two supersteps. All
 * hubs start equal, both vectors have Euclidean length 1, and the residual is the Euclidean change
 * of the two together. Start the job with {@link BlockHits} or {@link NodeHits}.
 */
public final class HitsMaster extends GraphMaster<Convergence> {
  private final HitsOrders orders = new HitsOrders();

  /** The squared change of this iteration's authorities; negative before there are any. */
  private double authorityChange = -1;

  public HitsMaster() {
    super(Hits.ALGORITHM, Convergence::of);
  }

  @Override
  protected void begin(Census census) {
    step();
  }

  @Override
  protected void advance() {
    Sums squares = HitsOrders.SQUARES.read(this);
    orders.length = Math.sqrt(squares.get(Squares.SUMS));
    if (!(orders.length > 0 && Double.isFinite(orders.length))) {
      throw new BadInputException(
          report().facts().path("links").asLong() == 0
              ? "The graph has no links, so it has no hubs or authorities."
              : "The links' weights are all 0, or too small or large to be squared; scale them to an ordinary range.");
    }
    if (orders.role == Hits.Role.HUB && !orders.starts) {
      authorityChange = squares.get(Squares.CHANGE);
    } else if (authorityChange >= 0) {
      double residual = Math.sqrt(authorityChange + squares.get(Squares.CHANGE));
      iterated(residual);
      if (settings().stops(iterations(), residual, report())) {
        finish();
        return;
      }
    }
    orders.starts = false;
    orders.role = orders.role.other();
    step();
  }

  private void step() {
    HitsOrders.SQUARES.open(this);
    run(Hits.PASS, orders);
  }
}
