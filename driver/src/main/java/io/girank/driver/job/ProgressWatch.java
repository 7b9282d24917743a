package io.girank.driver.job;

import io.girank.api.event.Listener;
import io.girank.api.event.Progress;
import io.girank.api.event.Progress.Stage;
import io.girank.driver.runtime.Backend;
import io.girank.engine.job.JobCounter;
import java.io.IOException;
import java.util.function.ToLongFunction;
import org.apache.giraph.bsp.BspInputFormat;
import org.apache.hadoop.mapreduce.Counters;
import org.apache.hadoop.mapreduce.Job;

/** Tells a listener what a running job's counters say. */
final class ProgressWatch {
  private static final long INTERVAL_NANOS = 100_000_000;

  private final Listener listener;
  private final long inputBytes;
  private final long started = System.nanoTime();
  private long told = -INTERVAL_NANOS;

  ProgressWatch(Listener listener, long inputBytes) {
    this.listener = listener;
    this.inputBytes = inputBytes;
  }

  void tell(Job job, Backend.Supervisor supervisor) throws IOException, InterruptedException {
    long elapsed = System.nanoTime() - started;
    if (elapsed - told >= INTERVAL_NANOS) {
      told = elapsed;
      listener.progress(supervisor.ask(() -> progress(job, elapsed / 1e9)));
    }
  }

  private Progress progress(Job job, double seconds) {
    Counters counters;
    try {
      counters = job.getCounters();
    } catch (IOException e) {
      return new Progress(Stage.WAITING, seconds, 0, 0, 0);
    }
    ToLongFunction<JobCounter> count =
        counter -> counters == null ? 0 : counters.findCounter(counter).getValue();
    int tasks = BspInputFormat.getMaxTasks(job.getConfiguration());
    long running = count.applyAsLong(JobCounter.TASKS_STARTED);
    long iteration = count.applyAsLong(JobCounter.ITERATION);
    long read = Math.min(inputBytes, count.applyAsLong(JobCounter.BYTES_READ));
    if (tasks > 1 && running < tasks) {
      return new Progress(Stage.WAITING, seconds, running, tasks, 0);
    }
    if (iteration > 0) {
      double residual = Double.longBitsToDouble(count.applyAsLong(JobCounter.RESIDUAL_BITS));
      return new Progress(Stage.COMPUTING, seconds, iteration, 0, residual);
    }
    if (count.applyAsLong(JobCounter.SUPERSTEP) > 0) {
      return new Progress(Stage.BUILDING, seconds, 0, 0, 0);
    }
    return new Progress(read == 0 ? Stage.STARTING : Stage.READING, seconds, read, inputBytes, 0);
  }
}
