package io.girank.harmonic;

import io.girank.engine.census.Census;
import io.girank.engine.census.CensusQuery;
import io.girank.program.ProgramMaster;

/** Runs {@link HyperBall}. Start the job with {@link BlockBalls} or {@link NodeBalls}. */
public final class HarmonicMaster extends ProgramMaster<Precision> {
  public HarmonicMaster() {
    super(Harmonic.ALGORITHM, Precision::of);
  }

  @Override
  protected CensusQuery query() {
    return settings().query();
  }

  @Override
  protected void begin(Census census) {
    start(HyperBall.run(settings(), census, report()), census);
  }
}
