package io.girank.driver.embedded;

import io.girank.engine.giraph.FailureRecorder;
import java.util.Collection;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.lang3.ThreadUtils;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * The threads of the embedded job, which all descend from the submitting one. The group hears of
 * their uncaught exceptions, so the JVM's default handler can stay the host's.
 */
final class JobThreads extends ThreadGroup {
  static final JobThreads GROUP = new JobThreads();

  /** The threads that do a job's work. The others stop with these, and some spin if interrupted. */
  private static final Pattern WORKING =
      Pattern.compile(
          "girank .*|LocalJobRunner Map Task Executor #\\d+|.*MasterThread|Thread-\\d+|(load|compute|save|move|checkpoint)-.*");

  private volatile @Nullable FailureRecorder recorder;

  private JobThreads() {
    super("girank-job");
  }

  /** Notes uncaught exceptions as failures of {@code job}, until the result is closed. */
  AutoCloseable serve(Configuration job) {
    recorder = new FailureRecorder(job);
    return () -> recorder = null;
  }

  @Override
  public void uncaughtException(Thread thread, Throwable thrown) {
    FailureRecorder current = recorder;
    if (current != null) {
      current.record(thrown);
    }
    LoggerFactory.getLogger(JobThreads.class).error("Uncaught in {}", thread.getName(), thrown);
  }

  void stopWorking() throws InterruptedException {
    Collection<Thread> working =
        ThreadUtils.findThreads(
            this, true, (Predicate<Thread>) thread -> WORKING.matcher(thread.getName()).matches());
    working.forEach(Thread::interrupt);
    // A moment for them to stop writing, before their folders are removed.
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(2);
    for (Thread thread : working) {
      TimeUnit.NANOSECONDS.timedJoin(thread, deadline - System.nanoTime());
    }
  }
}
