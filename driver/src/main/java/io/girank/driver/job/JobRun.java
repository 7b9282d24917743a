package io.girank.driver.job;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.girank.api.event.Listener;
import io.girank.api.event.Progress;
import io.girank.distances.Distances;
import io.girank.driver.folder.OutputFolder;
import io.girank.driver.runtime.Backend;
import io.girank.driver.runtime.Cleanup;
import io.girank.driver.runtime.Log;
import io.girank.driver.runtime.RetryableException;
import io.girank.engine.BadInputException;
import io.girank.engine.JobFailedException;
import io.girank.engine.algorithm.Algorithm;
import io.girank.engine.algorithm.Output;
import io.girank.engine.master.JobCheck;
import io.girank.format.PartOutputFormat;
import io.girank.format.RunRecord;
import io.girank.format.Submission;
import io.girank.input.InputOptions;
import io.girank.input.plan.InputPlan;
import io.girank.output.NamedOutput;
import io.girank.output.RunFolder;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.giraph.conf.GiraphConfiguration;
import org.apache.giraph.conf.GiraphConstants;
import org.apache.hadoop.fs.Path;

/** One job, from its checks to its committed folder. */
final class JobRun {
  private final Attempt attempt;
  private final JobClasses classes;
  private final GiraphConfiguration conf;
  private final OutputFolder output;
  private final Backend backend;
  private final Listener listener;
  private final List<String> retriedAfter = new ArrayList<>();

  JobRun(
      Attempt attempt,
      JobClasses classes,
      GiraphConfiguration conf,
      OutputFolder output,
      Backend backend,
      Listener listener) {
    this.attempt = attempt;
    this.classes = classes;
    this.conf = conf;
    this.output = output;
    this.backend = backend;
    this.listener = listener;
  }

  /**
   * @param asNamed gives the name by which the user knows a file that was made for the job
   * @param lasting whether a later process could find the inputs and the output again
   */
  RunFolder run(
      List<String> inputs,
      UnaryOperator<String> asNamed,
      boolean lasting,
      java.nio.file.Path temporaryFolder)
      throws IOException, InterruptedException {

    classes.configure(conf);
    Algorithm.INPUT.set(conf, inputs.toArray(String[]::new));

    GiraphConstants.LOG_LEVEL.set(conf, Log.level());
    JobCheck.check(conf);
    InputPlan plan = Submission.plan(conf);
    plan.notices().forEach(listener::notice);

    planCheckpoints(plan, lasting);
    conf.setBoolean(PartOutputFormat.DIRECT_KEY, true);
    long peakMemory;
    try {
      peakMemory = submitUntilDone(plan, temporaryFolder);
    } catch (BadInputException e) {
      // It would fail in the same way again.
      output.keepWorkIf(() -> false);
      throw e;
    } finally {
      RejectedLines.gather(conf, output.files(), attempt.parts(), listener);
    }

    RunRecord.write(
        facts(plan, asNamed).put("peak_memory_bytes", peakMemory), output.files(), attempt.parts());
    write(Log.FILE, Files.readAllBytes(temporaryFolder.resolve(Log.FILE)));
    output.commit(attempt.staged());
    return RunFolder.open(conf, output.path());
  }

  private void planCheckpoints(InputPlan plan, boolean lasting) throws IOException {
    Fingerprint fingerprint = null;
    if (attempt.wantsCheckpoints() || (lasting && backend.isRemote())) {
      fingerprint = Fingerprint.of(classes, conf, plan, output.path());
      attempt.resume(fingerprint);
    }
    if (classes.algorithm().equals(Distances.ALGORITHM)
        && !InputOptions.BLOCKS.isSet(conf)
        && !output.isResumed()
        && Distances.prefersOneBlock(conf, plan.estimatedLinks())) {
      conf.setInt(InputOptions.BLOCKS.key(), 1);
    } else if (classes.algorithm().output() != Output.GRAPH) {
      attempt.checkpointByDefault();
    }
    if (fingerprint != null && attempt.wantsCheckpoints()) {
      attempt.makeResumable(fingerprint);
    }
  }

  /** Gives the peak memory of the attempt that succeeds. */
  private long submitUntilDone(InputPlan plan, java.nio.file.Path temporaryFolder)
      throws IOException, InterruptedException {
    while (true) {
      try {
        return submit(plan, temporaryFolder);
      } catch (RetryableException failure) {
        String cause = String.valueOf(failure.getMessage());
        retriedAfter.add(cause);
        int failed = retriedAfter.size();
        if (failed > backend.retries() || Cleanup.isStopping()) {
          throw new JobFailedException(
              failed == 1 ? cause : "The last of " + failed + " attempts failed. " + cause,
              failure);
        }
        listener.notice(cause + " Trying again (" + failed + " of " + backend.retries() + ").");
        attempt.next();
      }
    }
  }

  private long submit(InputPlan plan, java.nio.file.Path temporaryFolder)
      throws IOException, InterruptedException {
    attempt.begin();
    // A backend's sizes and addresses hold for one attempt.
    GiraphConfiguration own = new GiraphConfiguration(conf);
    try (Cleanup cleanup = new Cleanup()) {
      cleanup.add(() -> listener.progress(Progress.of(Progress.Stage.ENDED)));
      Backend.Supervisor supervisor =
          backend.prepare(
              own,
              classes.estimatedBytes(plan.estimatedLinks()),
              Files.createTempDirectory(temporaryFolder, "job-"),
              cleanup);
      cleanup.add(Log.start(temporaryFolder));
      RunningJob job = new RunningJob(own, "girank " + classes.algorithm().name(), supervisor);
      cleanup.add(job::stop);
      return supervisor.peakMemory(job.await(new ProgressWatch(listener, plan.bytes())));
    }
  }

  /**
   * The content of {@code run.json}, with what only the driver knows. Tells the master's notices.
   */
  private ObjectNode facts(InputPlan plan, UnaryOperator<String> asNamed) throws IOException {
    ObjectNode facts = RunRecord.facts(conf, asNamed);
    attempt.resumedFrom().ifPresent(superstep -> facts.put("resumed_from_superstep", superstep));
    retriedAfter.forEach(cause -> facts.withArrayProperty("retried_after").add(cause));
    ArrayNode notices = facts.withArrayProperty("notices");
    notices.forEach(
        notice -> {
          if (!plan.notices().contains(notice.asText())) {
            listener.notice(notice.asText());
          }
        });
    return facts;
  }

  private void write(String name, byte[] content) throws IOException {
    try (OutputStream out = NamedOutput.create(output.files(), new Path(attempt.parts(), name))) {
      out.write(content);
    }
  }
}
