package io.girank.program;

import io.girank.engine.ranking.Convergence;
import io.girank.engine.wire.FieldsWritable;
import java.util.ArrayList;
import java.util.List;

/** How far a run has come, and when it is to stop. */
final class Progress implements FieldsWritable {
  long nodes;
  long links;
  int iterations;

  /** The index of the coming step. */
  int step = Step.START.index;

  /** Whether that is {@link VertexProgram#finish}. */
  boolean finishes;

  /** Whether a value has changed in this iteration. */
  boolean changed;

  double tolerance;
  int maxIterations = Integer.MAX_VALUE;

  /** Whether the program's own test is not asked. */
  boolean exact;

  boolean converged;

  /** The option that ended the run, or nothing if the program did. */
  String stoppedBy = "";

  /** Those of the iterations that the master has yet to report. */
  List<Double> residuals = new ArrayList<>();

  void bound(Convergence convergence) {
    tolerance = convergence.tolerance();
    exact = convergence.iterations().isPresent();
    maxIterations = convergence.iterations().orElse(convergence.maxIterations());
  }

  /** Whether to stop after an iteration, given the program's own answer. */
  boolean stops(boolean done, boolean byTolerance) {
    converged = done;
    if (exact || !done) {
      stoppedBy = (exact ? Convergence.ITERATIONS : Convergence.MAX_ITERATIONS).name();
      return iterations >= maxIterations;
    }
    stoppedBy = byTolerance ? Convergence.TOLERANCE.name() : "";
    return true;
  }
}
