package io.girank.harmonic;

import io.girank.engine.census.Census;
import io.girank.engine.census.CensusQuery;
import io.girank.engine.master.GraphMaster;

/** Runs {@link HyperBall}. Start the job with {@link BlockBalls} or {@link NodeBalls}. */
public final class HarmonicMaster extends GraphMaster<Precision> {
  private final HyperBall balls = new HyperBall();

  public HarmonicMaster() {
    super(Harmonic.ALGORITHM, Precision::of);
  }

  @Override
  protected CensusQuery query() {
    return settings().query();
  }

  @Override
  protected void begin(Census census) {
    balls.prepare(settings(), census, report());
    balls.start(this);
  }

  @Override
  protected void advance() {
    if (!balls.advance(this)) {
      finish();
    } else if (balls.hops() > iterations()) {
      iterated();
    }
  }
}
