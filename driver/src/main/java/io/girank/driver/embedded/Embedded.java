package io.girank.driver.embedded;

import io.girank.driver.console.Exit;
import io.girank.driver.run.Backend;
import io.girank.driver.run.Cleanup;
import io.girank.driver.run.Installation;
import io.girank.driver.run.JobZooKeeper;
import io.girank.driver.run.PeakMemory;
import io.girank.driver.run.Settings;
import io.girank.giraph.Loopback;
import io.girank.job.Failure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.mapreduce.Job;

/**
 * Runs a job on Hadoop's local job runner: one task that is master and worker, on loopback only.
 */
public final class Embedded implements Backend {
  private static final int POLL_MILLIS = 20;
  private final int threads;

  public Embedded(int threads) {
    this.threads = threads;
  }

  @Override
  public void configure(Configuration conf, Path temporaryFolder) {
    Settings.load(Installation.conf("embedded.xml"), conf);
    Settings.threads(conf, 1, threads);
    conf.set(SCRATCH_KEY, new org.apache.hadoop.fs.Path(temporaryFolder.toUri()).toString());
  }

  @Override
  public void prepare(Configuration job, long links, Path temporaryFolder, Cleanup cleanup)
      throws IOException, InterruptedException {
    job.set("hadoop.tmp.dir", temporaryFolder.toString());
    job.set("mapreduce.jobtracker.staging.root.dir", temporaryFolder.resolve("staging").toString());
    Loopback.confine(job);
    JobZooKeeper.provide(job, Loopback.ADDRESS, temporaryFolder, cleanup);
  }

  @Override
  public void watch(Job job) throws InterruptedException {
    Thread.sleep(POLL_MILLIS);
  }

  @Override
  public String explain(Job job, Optional<Failure> noted) {
    return noted.filter(failure -> failure.cause() == Failure.Cause.OUT_OF_MEMORY).isPresent()
        ? Exit.outOfMemory()
        : "The job failed: "
            + noted.map(Failure::message).orElse("its task left no cause")
            + " (--verbose shows more)";
  }

  @Override
  public long peakMemory(Job job) {
    return PeakMemory.ofThisProcess();
  }
}
