package io.girank.driver.embedded;

import com.google.common.base.Strings;
import io.girank.driver.runtime.Backend;
import io.girank.driver.runtime.Cleanup;
import io.girank.driver.runtime.JobZooKeeper;
import io.girank.driver.runtime.PeakMemory;
import io.girank.driver.runtime.SettingsFiles;
import io.girank.engine.giraph.Loopback;
import io.girank.engine.job.Failure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.apache.giraph.conf.GiraphConfiguration;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.CommonConfigurationKeys;
import org.apache.hadoop.mapreduce.Job;

/**
 * Runs a job on Hadoop's local job runner: one task that is master and worker, on loopback only.
 */
public final class Embedded implements Backend {
  private static final int POLL_MILLIS = 20;

  /** Giraph keeps a task's metrics and progress in static fields, so jobs in one JVM take turns. */
  private static final Semaphore TURN = new Semaphore(1, true);

  private final int threads;

  public Embedded(int threads) {
    this.threads = threads;
  }

  @Override
  public GiraphConfiguration settings() {
    GiraphConfiguration conf = new GiraphConfiguration();
    readFileSystemsOfSite(conf);
    SettingsFiles.loadOwn("giraph-site.xml", conf);
    SettingsFiles.loadOwn("embedded.xml", conf);
    SettingsFiles.threads(conf, 1, threads);
    return conf;
  }

  /** A site's name services, keys and Kerberos settings, for paths that name its file systems. */
  private static void readFileSystemsOfSite(Configuration conf) {
    String site = Strings.nullToEmpty(System.getenv("HADOOP_CONF_DIR"));
    if (!site.isEmpty()) {
      SettingsFiles.addResource(Path.of(site, "core-site.xml"), conf);
      SettingsFiles.addResource(Path.of(site, "hdfs-site.xml"), conf);
      // Giraph would load each of the site's codecs, and girank has its own.
      conf.set(CommonConfigurationKeys.IO_COMPRESSION_CODECS_KEY, "");
    }
  }

  @Override
  public org.apache.hadoop.fs.Path scratch(Configuration conf, Path temporaryFolder) {
    return new org.apache.hadoop.fs.Path(temporaryFolder.toUri());
  }

  @Override
  public Supervisor prepare(
      Configuration job, long estimatedBytes, Path temporaryFolder, Cleanup cleanup)
      throws IOException, InterruptedException {
    TURN.acquire();
    cleanup.add(TURN::release);
    job.set("hadoop.tmp.dir", temporaryFolder.toString());
    job.set("mapreduce.jobtracker.staging.root.dir", temporaryFolder.resolve("staging").toString());
    cleanup.add(Loopback.confine(job));
    cleanup.add(JobThreads.GROUP.serve(job));
    JobZooKeeper.provideInProcess(job, temporaryFolder, cleanup);
    return new LocalJob();
  }

  private static final class LocalJob implements Supervisor {
    @Override
    public ThreadGroup threads() {
      return JobThreads.GROUP;
    }

    @Override
    public void watch(Job job) throws InterruptedException {
      Thread.sleep(POLL_MILLIS);
    }

    @Override
    public void stopThreads() throws InterruptedException {
      JobThreads.GROUP.stopWorking();
    }

    @Override
    public String explain(Job job, Optional<Failure> noted) {
      return noted.filter(failure -> failure.cause() == Failure.Cause.OUT_OF_MEMORY).isPresent()
          ? PeakMemory.heapIsFull()
          : "The job failed: "
              + noted.map(Failure::message).orElse("its task left no cause")
              + " (--verbose shows more)";
    }

    @Override
    public long peakMemory(Job job) {
      return PeakMemory.ofThisProcess();
    }
  }
}
