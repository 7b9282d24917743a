package io.girank.engine.phase;

import io.girank.engine.job.RunReport;
import java.util.ServiceLoader;

/**
 * Cuts a graph down to its largest component, and ends as loading does, so that a census can
 * follow. Finding components is an algorithm, so the engine gets it from {@link ServiceLoader}.
 */
public interface ComponentFilter extends Phase {
  static ComponentFilter create() {
    return ServiceLoader.load(ComponentFilter.class, ComponentFilter.class.getClassLoader())
        .findFirst()
        .orElseThrow();
  }

  /** Sets up the first superstep. */
  void start(PhaseMaster master, boolean strong, boolean folksonomy);

  /** Once the phase has ended: reports what it found, and returns how many nodes are left. */
  long report(RunReport report);
}
