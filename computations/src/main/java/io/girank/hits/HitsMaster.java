package io.girank.hits;

import io.girank.engine.census.Census;
import io.girank.engine.ranking.Convergence;
import io.girank.program.ProgramMaster;
import io.girank.program.ProgramRun;

/** Runs {@link HitsProgram}. Start the job with {@link BlockHits} or {@link NodeHits}. */
public final class HitsMaster extends ProgramMaster<Convergence> {
  public HitsMaster() {
    super(Hits.ALGORITHM, Convergence::of);
  }

  @Override
  protected void begin(Census census) {
    start(new ProgramRun(HitsProgram.class), census, settings());
  }
}
