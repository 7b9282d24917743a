package io.girank.driver.cluster;

import io.girank.driver.runtime.Backend;
import io.girank.driver.runtime.Cleanup;
import io.girank.driver.runtime.Installation;
import io.girank.driver.runtime.JobZooKeeper;
import io.girank.driver.runtime.SettingsFiles;
import io.girank.engine.BadInputException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.giraph.conf.GiraphConfiguration;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.mapreduce.MRJobConfig;
import org.apache.hadoop.security.UserGroupInformation;
import org.apache.hadoop.yarn.api.records.NodeId;

/** Runs a job on YARN: a master task and the workers. */
public final class Cluster implements Backend {

  /** What the user asked of the cluster. A thread count or memory size of 0 is chosen for them. */
  public record Request(
      Configuration site,
      Optional<Path> jobJar,
      int workers,
      int threads,
      long workerBytes,
      Duration startTimeout,
      int retries) {}

  private final Request request;
  private final Set<NodeId> lostNodes = ConcurrentHashMap.newKeySet();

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
  public boolean isRemote() {
    return true;
  }

  @Override
  public int retries() {
    return request.retries();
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
    Yarn yarn = new Yarn(job);
    cleanup.add(yarn);
    lostNodes.removeIf(HostWatch::answers);
    Yarn.Offer offer = yarn.offer(lostNodes);
    TaskSize.set(job, request.workerBytes(), estimatedBytes, offer.memory(), offer.mostCores());
    job.setStrings(
        MRJobConfig.JOB_TAGS,
        ArrayUtils.add(job.getTrimmedStrings(MRJobConfig.JOB_TAGS), job.getRaw(RUN_KEY)));
    ExtraJars.ship(job);
    JobZooKeeper.provide(job, offer.ownAddress(), temporaryFolder, cleanup, /* guarded= */ true);
    ClusterJob supervisor = new ClusterJob(yarn, request.startTimeout(), lostNodes);
    cleanup.add(supervisor);
    return supervisor;
  }
}
