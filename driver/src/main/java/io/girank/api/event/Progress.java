package io.girank.api.event;

/**
 * How far a job is.
 *
 * @param stage what it is doing
 * @param seconds since it was submitted
 * @param done how much of the stage is done, in the stage's unit
 * @param total how much there is to do, or 0 if that is not known
 * @param residual of the latest iteration, or 0 if there is none
 */
public record Progress(Stage stage, double seconds, long done, long total, double residual) {
  /** The stages, in their order. Later releases may add more. */
  public enum Stage {
    /** Counts the rows that a database has given, before the job starts. */
    QUERYING,
    /** Nothing is read yet. */
    STARTING,
    /** Waits for a cluster; counts tasks. */
    WAITING,
    /** Counts stored bytes of input. */
    READING,
    /** Turns what was read into a graph. */
    BUILDING,
    /** Counts iterations, hops or path steps. */
    COMPUTING,
    /** Joins the results of an index's jobs. */
    INDEXING,
    /** The job has ended, in whichever way. */
    ENDED
  }

  /** A stage with nothing to count. */
  public static Progress of(Stage stage) {
    return new Progress(stage, 0, 0, 0, 0);
  }
}
