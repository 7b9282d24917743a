package io.girank.driver.embedded;

import io.girank.driver.console.Exit;
import io.girank.driver.run.Backend;
import io.girank.driver.run.Cleanup;
import io.girank.driver.run.Installation;
import io.girank.driver.run.JobZooKeeper;
import io.girank.driver.run.Settings;
import io.girank.giraph.Loopback;
import io.girank.input.Spool;
import io.girank.job.PeakMemory;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.mapreduce.Job;

/**
 * Runs a job on Hadoop's local job runner: one task that is master and worker, on loopback only.
 */
public final class Embedded implements Backend {

  private final int threads;

  public Embedded(int threads) {
    this.threads = threads;
  }

  @Override
  public void configure(Configuration conf, Path temporaryFolder) {
    Settings.load(Installation.conf("embedded.xml"), conf);
    Settings.threads(conf, 1, threads);
    conf.set(
        "girank.internal.scratch",
        new org.apache.hadoop.fs.Path(temporaryFolder.toUri()).toString());
  }

  @Override
  public List<String> inputs(List<String> given, Path temporaryFolder) throws IOException {
    return Spool.of(given, temporaryFolder);
  }

  @Override
  public void prepare(Configuration job, Path temporaryFolder, Cleanup cleanup)
      throws IOException, InterruptedException {
    job.set("hadoop.tmp.dir", temporaryFolder.toString());
    job.set("mapreduce.jobtracker.staging.root.dir", temporaryFolder.resolve("staging").toString());
    Loopback.confine(job);
    JobZooKeeper.provide(job, Loopback.ADDRESS, temporaryFolder, cleanup);
  }

  @Override
  public Duration pollInterval() {
    return Duration.ofMillis(20);
  }

  @Override
  public long peakMemory(Job job) throws IOException {
    return PeakMemory.ofThisProcess();
  }

  @Override
  public String outOfMemory(Configuration job) {
    return Exit.outOfMemory();
  }
}
