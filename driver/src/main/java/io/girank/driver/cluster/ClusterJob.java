package io.girank.driver.cluster;

import static io.girank.output.Sentences.format;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Stopwatch;
import com.google.common.base.Throwables;
import com.google.common.base.Ticker;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import io.girank.driver.runtime.Backend;
import io.girank.driver.runtime.RetryableException;
import io.girank.engine.JobFailedException;
import io.girank.engine.job.Failure;
import io.girank.engine.job.JobCounter;
import java.io.IOException;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import org.apache.hadoop.mapreduce.Counters;
import org.apache.hadoop.mapreduce.Job;
import org.apache.hadoop.mapreduce.TaskCounter;
import org.apache.hadoop.yarn.api.records.NodeId;
import org.slf4j.LoggerFactory;

/**
 * Looks after one attempt on YARN. A call to an application master on a lost host blocks for many
 * minutes and cannot be interrupted, so all calls are made on other threads, while this one keeps
 * an eye on the hosts.
 */
final class ClusterJob implements Backend.Supervisor, AutoCloseable {
  private static final int POLL_MILLIS = 250;
  private static final int ROUND_SECONDS = 2;
  private static final Duration WAIT_FOR_END = Duration.ofSeconds(10);
  private static final Duration WAIT_FOR_KILL = Duration.ofSeconds(20);
  private static final ThreadFactory DAEMONS =
      new ThreadFactoryBuilder().setNameFormat("girank-cluster-%d").setDaemon(true).build();

  private final ExecutorService calls = Executors.newCachedThreadPool(DAEMONS);
  private final ScheduledExecutorService rounds = Executors.newScheduledThreadPool(2, DAEMONS);
  private final HostWatch hosts = new HostWatch(Ticker.systemTicker());
  private final Stopwatch waited = Stopwatch.createStarted();
  private final Yarn yarn;
  private final Duration startTimeout;
  private final Set<NodeId> lostNodes;
  private volatile boolean allStarted;

  /** Adds the nodes that it finds lost to {@code lostNodes}. */
  ClusterJob(Yarn yarn, Duration startTimeout, Set<NodeId> lostNodes) {
    this.yarn = yarn;
    this.startTimeout = startTimeout;
    this.lostNodes = lostNodes;
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // They run until this is closed.
  public void follow(Job job) {
    int tasks = TaskSize.tasks(job.getConfiguration());
    rounds.scheduleWithFixedDelay(
        () -> hosts.place(yarn.placement(job.getJobID()), tasks),
        0,
        ROUND_SECONDS,
        TimeUnit.SECONDS);
    rounds.scheduleWithFixedDelay(this::probeAll, 1, ROUND_SECONDS, TimeUnit.SECONDS);
  }

  private void probeAll() {
    CompletableFuture.allOf(
            hosts.nodes().stream()
                .map(
                    node ->
                        CompletableFuture.runAsync(
                            () -> hosts.probe(node, HostWatch::answers), calls))
                .toArray(CompletableFuture<?>[]::new))
        .join();
  }

  /** A call that fails says little: the application master has ended, or its host is gone. */
  @Override
  public <T> T ask(Backend.Question<T> question) throws InterruptedException {
    try {
      return call(question, ChronoUnit.FOREVER.getDuration());
    } catch (IOException e) {
      awaitHosts();
      throw new RetryableException(
          "The job cannot be reached (" + Failure.of(e).firstLine() + ").");
    }
  }

  private <T> T call(Backend.Question<T> question, Duration patience)
      throws IOException, InterruptedException {
    requireHosts();
    Stopwatch time = Stopwatch.createStarted();
    Future<T> answer = calls.submit(question::answer);
    while (true) {
      try {
        return answer.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (ExecutionException e) {
        Throwable cause = requireNonNull(e.getCause());
        Throwables.throwIfUnchecked(cause);
        throw new IOException(cause);
      } catch (TimeoutException e) {
        requireHosts();
        if (time.elapsed().compareTo(patience) > 0) {
          throw new IOException("no answer within " + patience.toSeconds() + " s", e);
        }
      }
    }
  }

  private void requireHosts() {
    Map<NodeId, HostWatch.Load> lost = hosts.lost(allStarted);
    if (!lost.isEmpty()) {
      lostNodes.addAll(lost.keySet());
      throw new RetryableException(
          lost.entrySet().stream()
              .map(
                  host ->
                      format(
                          "The host %s was lost, with %s: it has not answered for %d s.",
                          host.getKey().getHost(), host.getValue(), HostWatch.LIMIT.toSeconds()))
              .collect(Collectors.joining(" ")));
    }
  }

  /** Returns once all hosts are known to be there, since any failure may come from a lost one. */
  private void awaitHosts() throws InterruptedException {
    long now = Ticker.systemTicker().read();
    while (!hosts.allAnsweredSince(now) && !rounds.isShutdown()) {
      requireHosts();
      Thread.sleep(POLL_MILLIS);
    }
  }

  /** A Giraph job needs all its tasks at once, and YARN would let it wait for them for ever. */
  @Override
  public void watch(Job job) throws InterruptedException {
    if (!allStarted) {
      long started = ask(() -> count(job, JobCounter.TASKS_STARTED));
      int tasks = TaskSize.tasks(job.getConfiguration());
      allStarted = started >= tasks;
      if (!allStarted && waited.elapsed().compareTo(startTimeout) > 0) {
        throw new JobFailedException(
            format(
                "The cluster has no room for the workers: %d of %d tasks started within %d s; lower --workers or --worker-memory, or wait longer with --start-timeout.",
                started, tasks, startTimeout.toSeconds()));
      }
    }
    Thread.sleep(POLL_MILLIS);
  }

  @Override
  public String explain(Job job, Optional<Failure> noted) throws InterruptedException {
    Diagnosis.Account account = Diagnosis.Account.NONE;
    if (noted.filter(failure -> failure.cause() == Failure.Cause.OUT_OF_MEMORY).isEmpty()) {
      try {
        account =
            call(() -> Diagnosis.Account.of(job, WAIT_FOR_END), WAIT_FOR_END.plus(HostWatch.LIMIT));
      } catch (IOException e) {
        LoggerFactory.getLogger(ClusterJob.class).warn("YARN gives no account of the tasks", e);
      }
    }
    Diagnosis diagnosis = Diagnosis.of(account, noted, job.getJobID(), job.getConfiguration());
    if (diagnosis.worthRetrying()) {
      awaitHosts();
      throw new RetryableException(diagnosis.message());
    }
    return diagnosis.message();
  }

  /**
   * The application master ends a job more tidily, but the resource manager needs no other host.
   */
  @Override
  public boolean kill(Job job) throws InterruptedException {
    try {
      return call(() -> Backend.Supervisor.super.kill(job), WAIT_FOR_KILL);
    } catch (IOException | RetryableException e) {
      yarn.kill(job.getConfiguration().getRaw(Backend.RUN_KEY));
      return true;
    }
  }

  /** The result is whole by now, so a host that is lost this late costs only the figure. */
  @Override
  public long peakMemory(Job job) throws InterruptedException {
    try {
      return call(() -> count(job, TaskCounter.MAP_PHYSICAL_MEMORY_BYTES_MAX), WAIT_FOR_END);
    } catch (IOException | RetryableException e) {
      LoggerFactory.getLogger(ClusterJob.class).warn("The job's peak memory is not known", e);
      return 0;
    }
  }

  private static long count(Job job, Enum<?> counter) throws IOException {
    Counters counters = job.getCounters();
    return counters == null ? 0 : counters.findCounter(counter).getValue();
  }

  @Override
  public void close() {
    rounds.shutdownNow();
    calls.shutdownNow();
  }
}
