package io.girank.program;

import io.girank.engine.algorithm.Algorithm;
import io.girank.engine.census.Census;
import io.girank.engine.master.GraphMaster;
import io.girank.engine.program.ProgramPhase;
import io.girank.engine.ranking.Convergence;
import java.util.function.Function;
import org.apache.hadoop.conf.Configuration;

/**
 * The master of a job that is one vertex program. Not part of the API.
 *
 * @param <S> the algorithm's settings
 */
public abstract class ProgramMaster<S> extends GraphMaster<S> {
  private final ProgramPhase phase = new ProgramPhase();
  private boolean bounded;

  protected ProgramMaster(Algorithm algorithm, Function<Configuration, S> readSettings) {
    super(algorithm, readSettings);
  }

  /** Starts a program that the options of {@link Convergence} bound. For {@link #begin}. */
  protected final void start(ProgramRun run, Census census, Convergence convergence) {
    run.progress().bound(convergence);
    bounded = true;
    start(run, census);
  }

  /** Starts a program that ends by itself. */
  protected final void start(ProgramRun run, Census census) {
    phase.start(this, run.on(census.nodes(), census.links()));
  }

  /** Reports on the superstep that has just ended. */
  protected void observe(ProgramRun run) {}

  /** Reports on the finished run. */
  protected void conclude(ProgramRun run) {}

  @Override
  protected final void advance() {
    boolean goesOn = phase.advance(this);
    ProgramRun run = (ProgramRun) phase.kernel();
    Progress progress = run.progress();
    progress.residuals.forEach(this::iterated);
    while (iterations() < progress.iterations) {
      iterated();
    }
    progress.residuals.clear();
    observe(run);
    if (!goesOn) {
      if (bounded) {
        report()
            .facts()
            .put("converged", progress.converged)
            .put("stopped_by", progress.stoppedBy.isEmpty() ? "program" : progress.stoppedBy);
      }
      conclude(run);
      finish();
    }
  }
}
