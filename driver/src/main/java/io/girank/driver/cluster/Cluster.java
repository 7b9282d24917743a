package io.girank.driver.cluster;

import io.girank.driver.runtime.Backend;
import io.girank.driver.runtime.Cleanup;
import io.girank.driver.runtime.Installation;
import io.girank.driver.runtime.JobZooKeeper;
import io.girank.driver.runtime.SettingsFiles;
import io.girank.engine.BadInputException;
import io.girank.engine.JobFailedException;
import io.girank.engine.job.Failure;
import io.girank.engine.job.JobCounter;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.giraph.conf.GiraphConfiguration;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.mapreduce.Counters;
import org.apache.hadoop.mapreduce.Job;
import org.apache.hadoop.mapreduce.MRJobConfig;
import org.apache.hadoop.mapreduce.TaskCounter;
import org.apache.hadoop.security.UserGroupInformation;

/** Runs a job on YARN: a master task and the workers. */
public final class Cluster implements Backend {
  private static final int POLL_MILLIS = 250;

  /** What the user asked of the cluster. A thread count or memory size of 0 is chosen for them. */
  public record Request(
      Configuration site,
      Optional<Path> jobJar,
      int workers,
      int threads,
      long workerBytes,
      Duration startTimeout) {}

  private final Request request;

  public Cluster(Request request) {
    this.request = request;
  }

  /** The settings in a folder such as {@code HADOOP_CONF_DIR}. */
  public static Configuration site(String folder) {
    if (folder.isEmpty() || !Files.isReadable(Path.of(folder, "core-site.xml"))) {
      throw new BadInputException(
          "--cluster finds no core-site.xml"
              + (folder.isEmpty() ? "" : " in " + folder)
              + "; set HADOOP_CONF_DIR to the folder with the cluster's settings.");
    }
    Configuration conf = new Configuration();
    for (String name : List.of("core", "hdfs", "yarn", "mapred")) {
      SettingsFiles.addResource(Path.of(folder, name + "-site.xml"), conf);
    }
    UserGroupInformation.setConfiguration(conf);
    return conf;
  }

  @Override
  public GiraphConfiguration settings() {
    GiraphConfiguration conf = new GiraphConfiguration(request.site());
    SettingsFiles.loadOwn("giraph-site.xml", conf);
    SettingsFiles.loadOwn("cluster.xml", conf);
    int threads =
        request.threads() > 0
            ? request.threads()
            : Math.max(2, conf.getInt(MRJobConfig.MAP_CPU_VCORES, 1));
    SettingsFiles.threads(conf, request.workers(), threads);
    TaskSize.forgetSiteDefaults(conf);
    conf.set(
        MRJobConfig.JAR,
        new org.apache.hadoop.fs.Path(request.jobJar().orElseGet(Installation::jobJar).toUri())
            .toString());
    return conf;
  }

  /** Whoever may submit a job may write to their own staging folder. */
  @Override
  public org.apache.hadoop.fs.Path scratch(Configuration conf, Path temporaryFolder)
      throws IOException {
    return new org.apache.hadoop.fs.Path(
        conf.get(MRJobConfig.MR_AM_STAGING_DIR, MRJobConfig.DEFAULT_MR_AM_STAGING_DIR),
        UserGroupInformation.getCurrentUser().getShortUserName());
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
  public Supervisor prepare(
      Configuration job, long estimatedBytes, Path temporaryFolder, Cleanup cleanup)
      throws IOException, InterruptedException {
    Yarn.Room room;
    try (Yarn yarn = new Yarn(job)) {
      room = yarn.room();
    }
    TaskSize.set(job, request.workerBytes(), estimatedBytes, room);
    job.setStrings(
        MRJobConfig.JOB_TAGS,
        ArrayUtils.add(job.getTrimmedStrings(MRJobConfig.JOB_TAGS), job.getRaw(RUN_KEY)));
    ExtraJars.ship(job);
    JobZooKeeper.provideGuarded(job, room.ownAddress(), temporaryFolder, cleanup);
    return new ClusterJob();
  }

  private final class ClusterJob implements Supervisor {
    private final long startDeadline = System.nanoTime() + request.startTimeout().toNanos();
    private boolean allStarted;

    /** A Giraph job needs all its tasks at once, and YARN would let it wait for them for ever. */
    @Override
    public void watch(Job job) throws IOException, InterruptedException {
      if (!allStarted) {
        Counters counters = job.getCounters();
        long started =
            counters == null ? 0 : counters.findCounter(JobCounter.TASKS_STARTED).getValue();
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
    public String explain(Job job, Optional<Failure> noted)
        throws IOException, InterruptedException {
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
}
