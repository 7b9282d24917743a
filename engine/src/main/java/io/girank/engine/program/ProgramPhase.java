package io.girank.engine.program;

import static java.util.Objects.requireNonNull;

import io.girank.engine.algorithm.Layout;
import io.girank.engine.node.NodeMessage;
import io.girank.engine.phase.Phase;
import io.girank.engine.phase.PhaseMaster;
import io.girank.engine.phase.Superstep;
import org.jspecify.annotations.Nullable;

/** Takes a vertex program through its supersteps, in the job's layout. */
public final class ProgramPhase implements Phase {
  private static final Superstep BEFORE =
      new Superstep(BlockProgram.TurnLinks.class, NodeProgram.Introduce.class, null);

  private @Nullable Kernel kernel;
  private boolean started;

  /** Sets up the first superstep. */
  public void start(PhaseMaster master, Kernel program) {
    kernel = program;
    started =
        !(master.layout() == Layout.BLOCKS
            ? program.readsOutLinks()
            : NodeProgram.Introduce.isNeeded(program));
    if (started) {
      step(master);
    } else {
      master.run(BEFORE);
    }
  }

  public Kernel kernel() {
    return requireNonNull(kernel);
  }

  @Override
  public boolean advance(PhaseMaster master) {
    kernel = kernel().usable(master.getConf());
    if (started) {
      Totals totals = Totals.TOTAL.read(master);
      if (totals.finished != null) {
        kernel = totals.finished.usable(master.getConf());
        return false;
      }
      if (!kernel.advance(totals)) {
        return false;
      }
    }
    started = true;
    step(master);
    return true;
  }

  private void step(PhaseMaster master) {
    Totals.TOTAL.open(master);
    master.run(
        new Superstep(
            BlockProgram.class,
            NodeProgram.class,
            kernel().needs(Kernel.Need.SINGLE_LINKS) ? null : NodeMessage.Sum.class),
        kernel());
  }
}
