package io.girank.engine.giraph;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.hadoop.util.Progressable;

/**
 * Tells Hadoop that a task is alive for as long as it runs. Giraph does so once a minute while it
 * waits, and not at all while it plans the input, reads a side file or writes a checkpoint, so the
 * task timeout would end a job for being large. A host that is lost still falls silent.
 */
final class Heartbeat implements AutoCloseable {
  private static final Duration INTERVAL = Duration.ofSeconds(1);

  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(
          new ThreadFactoryBuilder().setNameFormat("girank-heartbeat").setDaemon(true).build());

  @SuppressWarnings("FutureReturnValueIgnored") // It only sets a flag, and ends with the timer.
  Heartbeat(Progressable task) {
    timer.scheduleWithFixedDelay(task::progress, 0, INTERVAL.toMillis(), TimeUnit.MILLISECONDS);
  }

  @Override
  public void close() {
    timer.shutdownNow();
  }
}
