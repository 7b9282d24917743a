package io.girank.engine.phase;

/** What a {@link Phase} needs of its master. */
public interface Steering extends MasterGlobalCommUsage {
  /** Runs {@code step} next, in the job's layout. */
  void run(Superstep step, Writable orders);
}
