package io.girank.driver.cluster;

import io.girank.engine.job.Failure;
import java.io.IOException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.mapreduce.Job;
import org.apache.hadoop.mapreduce.JobID;
import org.apache.hadoop.mapreduce.JobStatus;
import org.apache.hadoop.mapreduce.MRJobConfig;
import org.apache.hadoop.mapreduce.TaskCompletionEvent;

/**
 * Why a job failed on the cluster. A worker that dies leaves no note, and the others note only that
 * they lost it, so YARN's account of the tasks comes first.
 *
 * @param worthRetrying false where the job would fail in the same way again, or a person ended it
 */
record Diagnosis(String message, boolean worthRetrying) {
  private static final int MAX_EVENTS = 1000;
  private static final Pattern VIRTUAL_MEMORY =
      Pattern.compile("(?is)beyond .{0,10}virtual.? memory limit");
  private static final Pattern VIRTUAL_USE =
      Pattern.compile("[\\d.]+ \\w+ of [\\d.]+ \\w+(?= virtual)");
  private static final Pattern NO_MEMORY =
      Pattern.compile(
          "(?i)exit code:? 3\\b|OutOfMemoryError|Java heap space|beyond .{0,30}memory limit");
  private static final Pattern KILLED =
      Pattern.compile("(?i)exit code(:| is)? (137|143)\\b|lost\\W* node|preempted|unusable node");
  private static final Pattern REFUSED_WRITE =
      Pattern.compile("(?i)quota .*exceeded|QuotaExceeded|Permission denied|No space left");

  /**
   * What YARN says of a job.
   *
   * @param tasks the failed ones by number, in the order of failure, without those that were only
   *     stopped in their wake
   */
  record Account(boolean killed, String job, Map<Integer, String> tasks) {
    static final Account NONE = new Account(false, "", Map.of());

    /** Gives the job some time to end, since only then are all its tasks accounted for. */
    static Account of(Job job, Duration patience) throws IOException, InterruptedException {
      long deadline = System.nanoTime() + patience.toNanos();
      while (!job.isComplete() && System.nanoTime() < deadline) {
        Thread.sleep(200);
      }
      Map<Integer, String> tasks = new LinkedHashMap<>();
      for (TaskCompletionEvent event : job.getTaskCompletionEvents(0, MAX_EVENTS)) {
        if (event.getStatus() == TaskCompletionEvent.Status.FAILED
            || event.getStatus() == TaskCompletionEvent.Status.TIPFAILED) {
          tasks.put(
              event.getTaskAttemptId().getTaskID().getId(),
              String.join(" ", job.getTaskDiagnostics(event.getTaskAttemptId())));
        }
      }
      JobStatus status = job.getStatus();
      return new Account(
          status.getState() == JobStatus.State.KILLED,
          String.valueOf(status.getFailureInfo()),
          tasks);
    }

    private Stream<String> texts() {
      return Stream.concat(tasks.values().stream(), Stream.of(job));
    }
  }

  static Diagnosis of(Account account, Optional<Failure> noted, JobID id, Configuration conf) {
    Optional<Diagnosis> memory = ofMemory(account, noted, conf);
    if (memory.isPresent()) {
      return memory.get();
    }
    if (account.killed && (noted.isEmpty() || account.job.contains("killed by user"))) {
      return new Diagnosis("The job was killed from outside: " + brief(account.job), false);
    }
    String logs = "'yarn logs -applicationId " + Yarn.application(id) + "' shows more";
    for (Map.Entry<Integer, String> task : account.tasks.entrySet()) {
      if (KILLED.matcher(task.getValue()).find()) {
        String who = task.getKey() == 0 ? "The master" : "Worker " + task.getKey();
        return new Diagnosis(who + " was killed, or its node was lost; " + logs + ".", true);
      }
    }
    if (account.tasks.isEmpty() && KILLED.matcher(account.job).find()) {
      return new Diagnosis(
          "The application master was killed, or its node was lost; " + logs + ".", true);
    }
    String cause =
        noted.map(Failure::message).orElse(brief(account.texts().findFirst().orElseThrow()));
    return new Diagnosis(
        "The job failed: " + cause + " (" + logs + ")", !REFUSED_WRITE.matcher(cause).find());
  }

  private static Optional<Diagnosis> ofMemory(
      Account account, Optional<Failure> noted, Configuration conf) {
    Optional<String> virtual = account.texts().filter(VIRTUAL_MEMORY.asPredicate()).findFirst();
    String message;
    if (virtual.isPresent()) {
      Matcher use = VIRTUAL_USE.matcher(virtual.get());
      message =
          "YARN killed a container for its virtual memory"
              + (use.find() ? " (" + use.group() + ")" : "")
              + ", which is address space and not memory in use; raise --worker-memory, or have yarn.nodemanager.vmem-pmem-ratio raised or yarn.nodemanager.vmem-check-enabled turned off on the nodes.";
    } else if (noted.filter(failure -> failure.cause() == Failure.Cause.OUT_OF_MEMORY).isPresent()
        || account.tasks.values().stream().anyMatch(NO_MEMORY.asPredicate())) {
      message =
          "A worker ran out of memory in a container of "
              + conf.get(MRJobConfig.MAP_MEMORY_MB)
              + " MB; raise --worker-memory or --workers.";
    } else if (NO_MEMORY.matcher(account.job).find()) {
      message =
          "The application master ran out of memory; raise "
              + MRJobConfig.MR_AM_VMEM_MB
              + " with -D.";
    } else {
      return Optional.empty();
    }
    return Optional.of(new Diagnosis(message, false));
  }

  private static String brief(String text) {
    return StringUtils.abbreviate(StringUtils.normalizeSpace(text), 600);
  }
}
