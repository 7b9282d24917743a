package io.girank.driver.embedded;

import io.girank.driver.console.Exit;
import io.girank.driver.run.Backend;
import io.girank.driver.run.Cleanup;
import io.girank.driver.run.Installation;
import io.girank.driver.run.JobZooKeeper;
import io.girank.driver.run.Settings;
import io.girank.giraph.Loopback;
import io.girank.input.Spool;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.mapreduce.Job;

/**
 * Runs a job on Hadoop's local job runner: one task that is master and worker, on loopback only.
 */
public final class Embedded implements Backend {
  private static final Path PROCESS_STATUS = Path.of("/proc/self/status");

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

  /** The process's peak resident size where Linux tells it, else the JVM's own pools' peaks. */
  @Override
  public long peakMemory(Job job) throws IOException {
    if (Files.isReadable(PROCESS_STATUS)) {
      Matcher peak =
          Pattern.compile("VmHWM:\\s*(\\d+) kB").matcher(Files.readString(PROCESS_STATUS));
      if (peak.find()) {
        return Long.parseLong(peak.group(1)) << 10;
      }
    }
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .mapToLong(pool -> pool.getPeakUsage().getCommitted())
        .sum();
  }

  @Override
  public String outOfMemory(Configuration job) {
    return Exit.outOfMemory();
  }
}
