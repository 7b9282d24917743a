package io.girank.driver.run;

import io.girank.job.Failure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.mapreduce.Job;

/** Where jobs run: in this JVM, or on a cluster. */
public interface Backend {
  /** The key of the folder under which a session keeps files that tasks must reach. */
  String SCRATCH_KEY = "girank.internal.scratch";

  /** The key of a word that all attempts at one run share. */
  String RUN_KEY = "girank.internal.run";

  /** Adds this backend's settings. The user's own are laid over them afterwards. */
  void configure(Configuration conf, Path temporaryFolder) throws IOException;

  /** Whether tasks can read this input only after it is copied from this machine. */
  default boolean needsCopy(String input, Configuration conf) throws IOException {
    return false;
  }

  /** Ends what is left of earlier attempts at the run that {@link #RUN_KEY} names. */
  default void stopEarlierAttempts(Configuration job) throws IOException {}

  /** Starts what a job needs beside it, and completes its settings for about so many links. */
  void prepare(Configuration job, long links, Path temporaryFolder, Cleanup cleanup)
      throws IOException, InterruptedException;

  /** Waits a moment for a running job, and throws if it is getting nowhere. */
  void watch(Job job) throws IOException, InterruptedException;

  /** What to tell the user about a failed job, given the failure that its tasks noted, if any. */
  String explain(Job job, Optional<Failure> noted) throws IOException, InterruptedException;

  /** The most memory that one process of the finished job held, in bytes. */
  long peakMemory(Job job) throws IOException;
}
