package io.girank.driver.run;

import io.girank.driver.console.Terminal;
import io.girank.job.Progress;
import java.io.IOException;
import java.util.Locale;
import java.util.function.Consumer;
import org.apache.giraph.bsp.BspInputFormat;
import org.apache.hadoop.mapreduce.Counters;
import org.apache.hadoop.mapreduce.Job;

/** Shows a running job's counters as one line: bytes read, then the iteration and its residual. */
final class ProgressLine implements Consumer<Job> {
  private static final long REDRAW_NANOS = 100_000_000;

  private final Terminal terminal;
  private final long inputBytes;
  private final long started = System.nanoTime();
  private long drawn;

  ProgressLine(Terminal terminal, long inputBytes) {
    this.terminal = terminal;
    this.inputBytes = inputBytes;
  }

  @Override
  public void accept(Job job) {
    long elapsed = System.nanoTime() - started;
    if (!terminal.showsProgress() || elapsed - drawn < REDRAW_NANOS) {
      return;
    }
    drawn = elapsed;
    try {
      Counters counters = job.getCounters();
      terminal.progress(
          String.format(
              Locale.ROOT,
              "%5.1f s  %s",
              elapsed / 1e9,
              counters == null
                  ? "starting"
                  : state(counters, BspInputFormat.getMaxTasks(job.getConfiguration()))));
    } catch (IOException e) {
      terminal.progress("waiting for the job");
    }
  }

  private String state(Counters counters, int tasks) {
    long running = counters.findCounter(Progress.TASKS_STARTED).getValue();
    if (tasks > 1 && running < tasks) {
      return "waiting for the cluster: " + running + " of " + tasks + " tasks run";
    }
    long iteration = counters.findCounter(Progress.ITERATION).getValue();
    long residual = counters.findCounter(Progress.RESIDUAL_BITS).getValue();
    long read = Math.min(inputBytes, counters.findCounter(Progress.BYTES_READ).getValue());
    if (iteration > 0) {
      return "iteration "
          + iteration
          + (residual == 0
              ? ""
              : String.format(Locale.ROOT, ", residual %.2e", Double.longBitsToDouble(residual)));
    }
    if (counters.findCounter(Progress.SUPERSTEP).getValue() > 0) {
      return "building the graph";
    }
    return read == 0
        ? "starting"
        : String.format(
            Locale.ROOT,
            "reading: %,.1f of %,.1f MB (%d%%)",
            read / 1e6,
            inputBytes / 1e6,
            100 * read / inputBytes);
  }
}
