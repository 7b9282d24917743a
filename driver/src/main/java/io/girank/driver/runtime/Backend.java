package io.girank.driver.runtime;

import io.girank.engine.job.Failure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.giraph.conf.GiraphConfiguration;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.mapreduce.Job;

/** Where jobs run: in this JVM, or on a cluster. */
public interface Backend {
  /** The key of the local jars that a job's tasks need, as a class path. */
  String JARS_KEY = "girank.internal.jars";

  /** The key of a word that all attempts at one run share. */
  String RUN_KEY = "girank.internal.run";

  /** girank's and this backend's settings. The user's own are laid over them afterwards. */
  GiraphConfiguration settings();

  /** The folder under which a session keeps files that tasks must reach. */
  org.apache.hadoop.fs.Path scratch(Configuration conf, Path temporaryFolder) throws IOException;

  /** Whether tasks can read this input only after it is copied from this machine. */
  default boolean needsCopy(String input, Configuration conf) throws IOException {
    return false;
  }

  /** Whether tasks run on other hosts, which can be lost, and can come back after they were. */
  default boolean isRemote() {
    return false;
  }

  /** How often a job is submitted again after a {@link RetryableException}. */
  default int retries() {
    return 0;
  }

  /** Ends what is left of earlier attempts at the run that {@link #RUN_KEY} names. */
  default void stopEarlierAttempts(Configuration job) throws IOException {}

  /** Starts what a job needs beside it, and completes its settings. */
  Supervisor prepare(Configuration job, long estimatedBytes, Path temporaryFolder, Cleanup cleanup)
      throws IOException, InterruptedException;

  /** A call to Hadoop that may block. */
  interface Question<T> {
    T answer() throws IOException, InterruptedException;
  }

  /** Looks after one job. */
  interface Supervisor {
    /** The group for the thread that submits the job. */
    default ThreadGroup threads() {
      return Thread.currentThread().getThreadGroup();
    }

    /** Called once, when the job has been submitted. */
    default void follow(Job job) {}

    /**
     * Gets an answer from the job or from its notes.
     *
     * @throws RetryableException if a host of the job is lost, where Hadoop would wait for many
     *     minutes
     */
    default <T> T ask(Question<T> question) throws IOException, InterruptedException {
      return question.answer();
    }

    /** Ends the job unless it has ended, and says whether it had to. */
    default boolean kill(Job job) throws IOException, InterruptedException {
      boolean running = !job.isComplete();
      if (running) {
        job.killJob();
      }
      return running;
    }

    /** Waits a moment for the running job, and throws if it is getting nowhere. */
    void watch(Job job) throws IOException, InterruptedException;

    /** Stops what is left in this JVM of a job that has been killed. */
    default void stopThreads() throws InterruptedException {}

    /**
     * What to tell the user about a failed job, given the failure that its tasks noted, if any.
     *
     * @throws RetryableException with those words, if the job is worth another attempt
     */
    String explain(Job job, Optional<Failure> noted) throws IOException, InterruptedException;

    /** The most memory that one process of the finished job held, in bytes. */
    long peakMemory(Job job) throws IOException, InterruptedException;
  }
}
