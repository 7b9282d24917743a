package io.girank.job;

/** The Hadoop counters through which a running job shows how far it is. */
public enum Progress {
  /** Tasks that have their container. */
  TASKS_STARTED,
  /** Stored bytes of input read so far. */
  BYTES_READ,
  /** Supersteps finished after the input was read, plus one. */
  SUPERSTEP,
  /** Iterations, hops or path steps finished. */
  ITERATION,
  /** The bits of the latest residual, a double; 0 where the algorithm has none. */
  RESIDUAL_BITS
}
