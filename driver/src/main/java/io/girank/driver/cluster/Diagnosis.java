package io.girank.driver.cluster;

import io.girank.engine.job.Failure;
import java.io.IOException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.hadoop.mapreduce.Job;
import org.apache.hadoop.mapreduce.MRJobConfig;
import org.apache.hadoop.mapreduce.TaskCompletionEvent;

/**
 * Why a job failed on the cluster. A worker that dies leaves no note, and the others note only that
 * they lost it, so YARN's account of the tasks comes first.
 */
final class Diagnosis {
  private static final Duration WAIT_FOR_YARN = Duration.ofSeconds(10);
  private static final int MAX_EVENTS = 1000;
  private static final Pattern NO_MEMORY =
      Pattern.compile(
          "(?i)exit code:? 3\\b|OutOfMemoryError|Java heap space|beyond .{0,30}memory limit");
  private static final Pattern KILLED =
      Pattern.compile("(?i)exit code(:| is)? (137|143)\\b|lost\\W* node|preempted|unusable node");

  private Diagnosis() {}

  static String of(Job job, Optional<Failure> noted) throws IOException, InterruptedException {
    if (noted.filter(failure -> failure.cause() == Failure.Cause.OUT_OF_MEMORY).isPresent()) {
      return outOfMemory(job);
    }
    long deadline = System.nanoTime() + WAIT_FOR_YARN.toNanos();
    while (!job.isComplete() && System.nanoTime() < deadline) {
      Thread.sleep(200);
    }
    String logs =
        "'yarn logs -applicationId "
            + job.getJobID().toString().replace("job_", "application_")
            + "' shows more";
    Map<Integer, String> accounts = failedTasks(job);
    if (accounts.values().stream().anyMatch(NO_MEMORY.asPredicate())) {
      return outOfMemory(job);
    }
    for (Map.Entry<Integer, String> task : accounts.entrySet()) {
      if (KILLED.matcher(task.getValue()).find()) {
        return (task.getKey() == 0 ? "The master" : "Worker " + task.getKey())
            + " was killed, or its node was lost; "
            + logs
            + ".";
      }
    }
    String account =
        accounts.values().stream().findFirst().orElse(job.getStatus().getFailureInfo());
    return "The job failed: "
        + noted
            .map(Failure::message)
            .orElse(StringUtils.abbreviate(StringUtils.normalizeSpace(account), 600))
        + " ("
        + logs
        + ")";
  }

  /**
   * By task number, in the order of failure. Tasks that were only stopped in their wake are left
   * out.
   */
  private static Map<Integer, String> failedTasks(Job job)
      throws IOException, InterruptedException {
    Map<Integer, String> accounts = new LinkedHashMap<>();
    for (TaskCompletionEvent event : job.getTaskCompletionEvents(0, MAX_EVENTS)) {
      if (event.getStatus() == TaskCompletionEvent.Status.FAILED
          || event.getStatus() == TaskCompletionEvent.Status.TIPFAILED) {
        accounts.put(
            event.getTaskAttemptId().getTaskID().getId(),
            String.join(" ", job.getTaskDiagnostics(event.getTaskAttemptId())));
      }
    }
    return accounts;
  }

  private static String outOfMemory(Job job) {
    return "A worker ran out of memory in a container of "
        + job.getConfiguration().get(MRJobConfig.MAP_MEMORY_MB)
        + " MB; raise --worker-memory or --workers.";
  }
}
