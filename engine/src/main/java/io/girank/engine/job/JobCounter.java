package io.girank.engine.job;

import org.apache.hadoop.mapreduce.TaskAttemptContext;

/** The Hadoop counters through which a running job shows how far it is. */
public enum JobCounter {
  /** Tasks that have their container. */
  TASKS_STARTED,
  /** Stored bytes of input read so far. */
  BYTES_READ,
  /** Supersteps finished after the input was read, plus one. */
  SUPERSTEP,
  /** Iterations, hops or path steps finished. */
  ITERATION,
  /** The bits of the latest residual, a double; 0 where the algorithm has none. */
  RESIDUAL_BITS;

  /** Giraph gives readers a context whose counters lead nowhere, so their threads inherit this. */
  private static final ThreadLocal<TaskAttemptContext> TASK = new InheritableThreadLocal<>();

  /** Makes {@code task} the one that this thread, and those that it starts, count for. */
  public static void countFor(TaskAttemptContext task) {
    TASK.set(task);
  }

  public void add(long amount) {
    TaskAttemptContext task = TASK.get();
    if (task != null) {
      task.getCounter(this).increment(amount);
      task.progress();
    }
  }
}
