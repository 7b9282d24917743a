package io.girank.driver.cluster;

import io.girank.engine.JobFailedException;
import java.util.List;
import java.util.Map;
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

  /**
   * By default YARN kills a container that maps over 2.1 times its size. A JVM reserves 1.25 GB for
   * classes and code, of which a task uses a tenth, and the C library 64 MB for each of up to eight
   * arenas per core.
   */
  private static final String SMALL_RESERVATIONS =
      "-XX:CompressedClassSpaceSize=96m -XX:ReservedCodeCacheSize=96m";

  private static final Map<String, String> FEW_ARENAS =
      Map.of("GLIBC_TUNABLES", "glibc.malloc.arena_max=2");

  /** Before Hadoop 3.4 the application master does not start on Java 17 without this. */
  private static final String OPENS =
      "-XX:+IgnoreUnrecognizedVMOptions --add-opens=java.base/java.lang=ALL-UNNAMED";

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
  static void set(
      Configuration job, long chosenBytes, long bytes, ClusterMemory memory, int mostCores) {
    long megabytes =
        chosenBytes > 0
            ? Math.max(1, chosenBytes >> 20)
            : job.getInt(MRJobConfig.MAP_MEMORY_MB, -1);
    long application = job.getInt(MRJobConfig.MR_AM_VMEM_MB, MRJobConfig.DEFAULT_MR_AM_VMEM_MB);
    if (megabytes <= 0) {
      megabytes = Math.min(estimate(job, bytes), memory.most());
      while (megabytes > LEAST_MEGABYTES && !memory.fits(tasks(job), megabytes, application)) {
        megabytes = Math.max(LEAST_MEGABYTES, megabytes - 256);
      }
      megabytes = memory.granted(megabytes);
    }
    if (!memory.fits(tasks(job), megabytes, application)) {
      throw new JobFailedException(
          "The cluster has no room for the workers: "
              + memory.sum(tasks(job), megabytes, application)
              + "; lower --workers or --worker-memory.");
    }
    job.setLong(MRJobConfig.MAP_MEMORY_MB, megabytes);
    job.setInt(
        MRJobConfig.MAP_CPU_VCORES,
        Math.min(GiraphConstants.NUM_COMPUTE_THREADS.get(job), mostCores));
    setFlags(job, megabytes);
  }

  private static void setFlags(Configuration job, long megabytes) {
    // Of two values for a flag the later one counts, but two collectors are an error.
    String own = job.get(MRJobConfig.MAP_JAVA_OPTS, "");
    String collector = own.matches(".*-XX:\\+Use\\w+GC.*") ? "" : "-XX:+UseParallelGC";
    String heap = "-Xmx" + (long) (megabytes * HEAP_SHARE) + "m";
    job.set(
        MRJobConfig.MAP_JAVA_OPTS,
        String.join(" ", FLAGS, SMALL_RESERVATIONS, collector, heap, own));
    String master = job.get(MRJobConfig.MR_AM_COMMAND_OPTS, MRJobConfig.DEFAULT_MR_AM_COMMAND_OPTS);
    job.set(MRJobConfig.MR_AM_COMMAND_OPTS, String.join(" ", OPENS, SMALL_RESERVATIONS, master));
    for (String variables : List.of(MRJobConfig.MAP_ENV, MRJobConfig.MR_AM_ENV)) {
      FEW_ARENAS.forEach((name, value) -> job.setIfUnset(variables + "." + name, value));
    }
  }

  private static long estimate(Configuration job, long bytes) {

    // Rounded down, since YARN rounds up.
    return BASE_MEGABYTES + bytes / job.getInt(GiraphConstants.MAX_WORKERS, 1) / (256 << 20) * 256;
  }
}
