package io.girank.driver.job;

import io.girank.driver.runtime.Backend;
import io.girank.engine.BadInputException;
import io.girank.engine.JobFailedException;
import io.girank.engine.job.Failure;
import io.girank.engine.job.JobNotes;
import io.girank.giraph.JobPreparer;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import org.apache.giraph.conf.GiraphConfiguration;
import org.apache.giraph.job.GiraphJob;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.mapreduce.Job;
import org.apache.hadoop.mapreduce.MRJobConfig;

/**
 * A submitted Giraph job. {@code GiraphJob.run} blocks and hands out no handle, so it runs on a
 * thread of its own, and {@link Observer} passes the handle back.
 */
final class RunningJob {
  private final Backend.Supervisor supervisor;

  private final CompletableFuture<Job> submitted = new CompletableFuture<>();
  private final GiraphConfiguration conf;
  private final Submitter submitter;
  private volatile boolean succeeded;

  RunningJob(GiraphConfiguration conf, String name, Backend.Supervisor supervisor) {
    this.supervisor = supervisor;
    this.conf = conf;
    conf.setJobObserverClass(Observer.class);
    submitter = new Submitter(name);
    submitter.setDaemon(true);
  }

  /** Submits the job and waits for it, showing progress. Gives the finished job, or throws. */
  Job await(ProgressWatch progress) throws IOException, InterruptedException {
    submitter.start();
    Job job;
    try {
      job = submitted.get();
    } catch (ExecutionException e) {
      refuseIfBadInput(Failure.of(e));
      throw new JobFailedException("The job cannot be submitted: " + Failure.of(e).firstLine(), e);
    }
    supervisor.follow(job);
    while (true) {
      boolean complete = supervisor.ask(job::isComplete);
      if (complete
          && supervisor.ask(job::isSuccessful)
          && !JobNotes.list(conf, JobNotes.REPORT).isEmpty()) {
        succeeded = true;
        return job;
      }
      // Giraph can wait minutes for a task that has failed, so the first note ends the job.
      Optional<Failure> failure = supervisor.ask(() -> Failure.find(conf));
      if (failure.isPresent() || complete) {
        failure.ifPresent(RunningJob::refuseIfBadInput);
        throw new JobFailedException(supervisor.explain(job, failure));
      }
      progress.tell(job, supervisor);
      supervisor.watch(job);
    }
  }

  private static void refuseIfBadInput(Failure failure) {
    if (failure.cause() == Failure.Cause.BAD_INPUT) {
      throw new BadInputException(failure.message());
    }
  }

  /** Kills the job unless it has succeeded. */
  void stop() throws IOException, InterruptedException {
    if (succeeded) {
      submitter.interrupt();
      return;
    }
    // A job that is on its way to the cluster can be killed only once it is there.
    Job job =
        submitted
            .copy()
            .completeOnTimeout(null, submitter.isAlive() ? 60 : 0, TimeUnit.SECONDS)
            .exceptionally(failed -> null)
            .join();
    try {
      if (job != null && supervisor.kill(job)) {
        // Left behind if the job dies before its application master starts.
        Path staging = new Path(job.getConfiguration().get(MRJobConfig.MAPREDUCE_JOB_DIR));
        staging.getFileSystem(conf).delete(staging, true);
      }
    } finally {
      submitter.interrupt();
      supervisor.stopThreads();
    }
  }

  private final class Submitter extends Thread {
    Submitter(String name) {
      super(supervisor.threads(), name);
    }

    void submitted(Job job) {
      submitted.complete(job);
    }

    @Override
    public void run() {
      try {
        new GiraphJob(conf, getName()).run(false);
      } catch (Exception | Error e) {
        submitted.completeExceptionally(e);
      }
    }
  }

  /** Giraph creates it by name and calls it on the submitting thread. */
  public static final class Observer extends JobPreparer {
    @Override
    public void jobRunning(Job job) {
      ((Submitter) Thread.currentThread()).submitted(job);
    }
  }
}
