package io.girank.socialrank;

import io.girank.engine.census.Census;
import io.girank.engine.ranking.Convergence;
import io.girank.engine.ranking.Solver;
import io.girank.program.ProgramMaster;
import io.girank.program.ProgramRun;

/**
 * Runs {@link SocialRankProgram}. Start the job with {@link BlockSocialRank} or {@link
 * NodeSocialRank}.
 */
public final class SocialRankMaster extends ProgramMaster<Convergence> {
  public SocialRankMaster() {
    super(SocialRank.ALGORITHM, Convergence::of);
  }

  @Override
  protected void begin(Census census) {
    Solver solver = settings().solverIn(layout());
    solver.report(report());
    ProgramRun run = new ProgramRun(SocialRankProgram.class);
    run.program(SocialRankProgram.class).accelerated = solver == Solver.ACCELERATED;
    start(run, census, settings());
  }
}
