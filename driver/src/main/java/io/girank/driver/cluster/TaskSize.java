package io.girank.driver.cluster;

import io.girank.engine.JobFailedException;
import java.util.Locale;
import org.apache.giraph.bsp.BspInputFormat;
import org.apache.giraph.conf.GiraphConstants;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.mapreduce.MRJobConfig;

/** The memory, cores and JVM flags of a job's tasks. */
final class TaskSize {
  private static final int BASE_MEGABYTES = 1024;
  private static final int LEAST_MEGABYTES = 512;

  private static final double HEAP_SHARE = 0.75;

  /** A task with a full heap exits at once, with the status that {@link Diagnosis} looks for. */
  private static final String FLAGS =
      "-XX:+IgnoreUnrecognizedVMOptions -XX:+ExitOnOutOfMemoryError -Dfile.encoding=UTF-8 -Dsun.misc.unsafe.memory.access=allow";

  private TaskSize() {}

  /** A site's sizes are meant for ordinary map tasks. Its other JVM flags stay. */
  static void forgetSiteDefaults(Configuration conf) {
    conf.setInt(MRJobConfig.MAP_MEMORY_MB, -1);
    conf.set(
        MRJobConfig.MAP_JAVA_OPTS,
        conf.get(MRJobConfig.MAP_JAVA_OPTS, "").replaceAll("-Xm[xs]\\S+", ""));
  }

  /** The workers and their master. */
  static int tasks(Configuration job) {
    return BspInputFormat.getMaxTasks(job);
  }

  /** Sizes the tasks, by the input unless the user has chosen, and refuses what can never fit. */
  static void set(Configuration job, long chosenBytes, long bytes, Yarn.Room room) {
    long megabytes =
        chosenBytes > 0
            ? Math.max(1, chosenBytes >> 20)
            : job.getInt(MRJobConfig.MAP_MEMORY_MB, -1);
    if (megabytes <= 0) {
      megabytes = Math.min(estimate(job, bytes), room.mostMegabytes());
      while (megabytes > LEAST_MEGABYTES && !fit(job, megabytes, room)) {
        megabytes = Math.max(LEAST_MEGABYTES, megabytes - 256);
      }
    }
    if (!fit(job, megabytes, room)) {
      throw new JobFailedException(
          String.format(
              Locale.ROOT,
              "The cluster has no room for the workers: they and their master need %d containers of %,d MB, and it has %,d MB in all, up to %,d MB a container; lower --workers or --worker-memory.",
              tasks(job),
              megabytes,
              room.nodeMegabytes().stream().mapToLong(Long::longValue).sum(),
              room.mostMegabytes()));
    }
    job.setLong(MRJobConfig.MAP_MEMORY_MB, megabytes);
    job.setInt(
        MRJobConfig.MAP_CPU_VCORES,
        Math.min(GiraphConstants.NUM_COMPUTE_THREADS.get(job), room.mostCores()));
    // Of two values for a flag the later one counts, but two collectors are an error.
    String own = job.get(MRJobConfig.MAP_JAVA_OPTS, "");
    String collector = own.matches(".*-XX:\\+Use\\w+GC.*") ? "" : "-XX:+UseParallelGC";
    job.set(
        MRJobConfig.MAP_JAVA_OPTS,
        String.join(" ", FLAGS, collector, "-Xmx" + (long) (megabytes * HEAP_SHARE) + "m", own));
  }

  private static long estimate(Configuration job, long bytes) {

    // Rounded down, since YARN rounds up, by default to whole gigabytes.
    return BASE_MEGABYTES + bytes / job.getInt(GiraphConstants.MAX_WORKERS, 1) / (256 << 20) * 256;
  }

  /** MapReduce's own application master takes a container too. */
  private static boolean fit(Configuration job, long megabytes, Yarn.Room room) {
    long application = job.getInt(MRJobConfig.MR_AM_VMEM_MB, MRJobConfig.DEFAULT_MR_AM_VMEM_MB);
    long containers = room.nodeMegabytes().stream().mapToLong(node -> node / megabytes).sum();
    long lost =
        room.nodeMegabytes().stream()
            .filter(node -> node >= application)
            .mapToLong(node -> node / megabytes - (node - application) / megabytes)
            .min()
            .orElse(containers);
    return megabytes <= room.mostMegabytes() && containers - lost >= tasks(job);
  }
}
