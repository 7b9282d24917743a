package io.girank.driver.run;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.mapreduce.Job;

/** Where jobs run: in this JVM, or on a cluster. */
public interface Backend {
  /** Adds this backend's settings. The user's own are laid over them afterwards. */
  void configure(Configuration conf, Path temporaryFolder) throws IOException;

  /** The inputs, named so that every task can open them. */
  List<String> inputs(List<String> given, Path temporaryFolder) throws IOException;

  /** Starts what a job needs beside it, and completes the job's settings. */
  void prepare(Configuration job, Path temporaryFolder, Cleanup cleanup)
      throws IOException, InterruptedException;

  /** How often to ask about a running job. */
  Duration pollInterval();

  /** The most memory that one process of the finished job held, in bytes. */
  long peakMemory(Job job) throws IOException;

  /** What to say when a task ran out of memory. */
  String outOfMemory(Configuration job);
}
