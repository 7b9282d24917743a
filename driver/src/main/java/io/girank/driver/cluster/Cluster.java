package io.girank.driver.cluster;

import io.girank.driver.console.JobFailedException;
import io.girank.driver.run.Backend;
import io.girank.driver.run.Cleanup;
import io.girank.driver.run.Installation;
import io.girank.driver.run.JobZooKeeper;
import io.girank.driver.run.Settings;
import io.girank.job.Failure;
import io.girank.job.Progress;
import io.girank.option.BadInputException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.mapreduce.Counters;
import org.apache.hadoop.mapreduce.Job;
import org.apache.hadoop.mapreduce.MRJobConfig;
import org.apache.hadoop.mapreduce.TaskCounter;
import org.apache.hadoop.security.UserGroupInformation;

/**
 * Runs a job on the cluster that {@code HADOOP_CONF_DIR} describes: a master task and the workers.
 */
public final class Cluster implements Backend {
  private static final int POLL_MILLIS = 250;

  /** What the user asked of the cluster. A thread count or memory size of 0 is chosen for them. */
  public record Request(int workers, int threads, long workerBytes, Duration startTimeout) {}

  private final Request request;
  private long startDeadline;
  private boolean allStarted;

  public Cluster(Request request) {
    this.request = request;
  }

  @Override
  public void configure(Configuration conf, Path temporaryFolder) throws IOException {
    Path site = siteFolder();
    for (String name : List.of("core", "hdfs", "yarn", "mapred")) {
      Settings.addResource(site.resolve(name + "-site.xml"), conf);
    }
    Settings.load(Installation.conf("cluster.xml"), conf);
    if (Files.exists(site.resolve("giraph-site.xml"))) {
      Settings.load(site.resolve("giraph-site.xml"), conf);
    }
    UserGroupInformation.setConfiguration(conf);
    int threads =
        request.threads() > 0
            ? request.threads()
            : Math.max(2, conf.getInt(MRJobConfig.MAP_CPU_VCORES, 1));
    Settings.threads(conf, request.workers(), threads);
    TaskSize.forgetSiteDefaults(conf);
    conf.set(
        MRJobConfig.JAR, new org.apache.hadoop.fs.Path(Installation.jobJar().toUri()).toString());
    // Whoever may submit a job may write to their own staging folder.
    conf.set(
        SCRATCH_KEY,
        conf.get(MRJobConfig.MR_AM_STAGING_DIR, MRJobConfig.DEFAULT_MR_AM_STAGING_DIR)
            + "/"
            + UserGroupInformation.getCurrentUser().getShortUserName());
  }

  private static Path siteFolder() {
    String folder = Objects.requireNonNullElse(System.getenv("HADOOP_CONF_DIR"), "");
    if (folder.isEmpty() || !Files.isReadable(Path.of(folder, "core-site.xml"))) {
      throw new BadInputException(
          "--cluster finds no core-site.xml"
              + (folder.isEmpty() ? "" : " in " + folder)
              + "; set HADOOP_CONF_DIR to the folder with the cluster's settings.");
    }
    return Path.of(folder);
  }

  /** A plain name means the cluster's file system first, and then this machine's. */
  @Override
  public boolean needsCopy(String input, Configuration conf) throws IOException {
    return new File(input).exists()
        && !FileSystem.get(conf).exists(new org.apache.hadoop.fs.Path(null, null, input));
  }

  @Override
  public void stopEarlierAttempts(Configuration job) throws IOException {
    try (Yarn yarn = new Yarn(job)) {
      yarn.kill(job.getRaw(RUN_KEY));
    }
  }

  @Override
  public void prepare(Configuration job, long links, Path temporaryFolder, Cleanup cleanup)
      throws IOException, InterruptedException {
    Yarn.Room room;
    try (Yarn yarn = new Yarn(job)) {
      room = yarn.room();
    }
    TaskSize.set(job, request.workerBytes(), links, room);
    job.setStrings(
        MRJobConfig.JOB_TAGS,
        ArrayUtils.add(job.getTrimmedStrings(MRJobConfig.JOB_TAGS), job.getRaw(RUN_KEY)));
    JobZooKeeper.provide(job, room.ownAddress(), temporaryFolder, cleanup);
    startDeadline = System.nanoTime() + request.startTimeout().toNanos();
    allStarted = false;
  }

  /** A Giraph job needs all its tasks at once, and YARN would let it wait for them for ever. */
  @Override
  public void watch(Job job) throws IOException, InterruptedException {
    if (!allStarted) {
      Counters counters = job.getCounters();
      long started = counters == null ? 0 : counters.findCounter(Progress.TASKS_STARTED).getValue();
      int tasks = TaskSize.tasks(job.getConfiguration());
      allStarted = started >= tasks;
      if (!allStarted && System.nanoTime() > startDeadline) {
        throw new JobFailedException(
            String.format(
                Locale.ROOT,
                "The cluster has no room for the workers: %d of %d tasks started within %d s; lower --workers or --worker-memory, or wait longer with --start-timeout.",
                started,
                tasks,
                request.startTimeout().toSeconds()));
      }
    }
    Thread.sleep(POLL_MILLIS);
  }

  @Override
  public String explain(Job job, Optional<Failure> noted) throws IOException, InterruptedException {
    return Diagnosis.of(job, noted);
  }

  @Override
  public long peakMemory(Job job) throws IOException {
    Counters counters = job.getCounters();
    return counters == null
        ? 0
        : counters.findCounter(TaskCounter.MAP_PHYSICAL_MEMORY_BYTES_MAX).getValue();
  }
}
