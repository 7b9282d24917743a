package io.girank.driver.job;

import static io.girank.output.Sentences.format;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.girank.api.event.Listener;
import io.girank.api.event.Progress;
import io.girank.distances.Distances;
import io.girank.driver.folder.FinishedFolders;
import io.girank.driver.folder.OutputFolder;
import io.girank.driver.runtime.Backend;
import io.girank.driver.runtime.Cleanup;
import io.girank.driver.runtime.Log;
import io.girank.driver.runtime.RetryableException;
import io.girank.engine.BadInputException;
import io.girank.engine.JobFailedException;
import io.girank.engine.algorithm.Algorithm;
import io.girank.engine.algorithm.Output;
import io.girank.engine.load.Intake;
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
import java.util.Optional;
import org.apache.giraph.conf.GiraphConfiguration;
import org.apache.giraph.conf.GiraphConstants;
import org.apache.hadoop.fs.Path;

/** One job, from its checks to its committed folder. */
public final class JobRun {
  private final Session session;
  private final Attempt attempt;
  private final JobClasses classes;
  private final GiraphConfiguration conf;
  private final OutputFolder output;
  private final Backend backend;
  private final Listener listener;
  private final List<String> retriedAfter = new ArrayList<>();

  private JobRun(
      Session session, JobClasses classes, GiraphConfiguration conf, OutputFolder output) {
    this.session = session;
    this.classes = classes;
    this.conf = conf;
    this.output = output;
    this.backend = session.backend();
    this.listener = session.listener();
    this.attempt = new Attempt(conf, output, backend, listener);
  }

  /** Runs a job on files from {@link JobInputs#resolve} into {@code output}, and commits it. */
  public static RunFolder run(
      Session session,
      JobClasses classes,
      GiraphConfiguration job,
      List<String> inputs,
      OutputFolder output)
      throws IOException, InterruptedException {
    session.inputs().endSnapshot();
    // The checkpoints go with the work folder, and must outlast a failure in writing the result.
    GiraphConstants.CLEANUP_CHECKPOINTS_AFTER_SUCCESS.set(job, false);
    Optional<String> warmStart = Intake.WARM_START.find(job);
    if (warmStart.isPresent()) {
      FinishedFolders.open(job, new Path(warmStart.get())).require(classes.algorithm().name());
    }
    if (ComponentFirst.isNeeded(classes.algorithm(), job)) {
      ComponentFirst.restrict(session, classes.algorithm(), job, inputs);
    }
    return new JobRun(session, classes, job, output).run(inputs);
  }

  private RunFolder run(List<String> inputs) throws IOException, InterruptedException {
    List<String> copied = session.inputs().copied();
    if (attempt.wantsCheckpoints() && !copied.isEmpty()) {
      throw new BadInputException(
          format(
              "A run with checkpoints needs input that it can find again, and '%s' is read through a temporary copy; save it on %s first.",
              copied.get(0), output.files().getUri()));
    }
    classes.configure(conf);
    Algorithm.INPUT.set(conf, inputs.toArray(String[]::new));

    GiraphConstants.LOG_LEVEL.set(conf, Log.level());
    JobCheck.check(conf);
    InputPlan plan = Submission.plan(conf);
    plan.notices().forEach(listener::notice);

    planCheckpoints(plan, copied.isEmpty() && !session.isScratch(output.path().toString()));
    conf.setBoolean(PartOutputFormat.DIRECT_KEY, true);
    long peakMemory;
    try {
      peakMemory = submitUntilDone(plan);
    } catch (BadInputException e) {
      // It would fail in the same way again.
      output.keepWorkIf(() -> false);
      throw e;
    } finally {
      RunRecord.gatherRejected(conf, output.files(), attempt.parts())
          .forEach(row -> listener.notice(Summary.ofRejected(row)));
    }

    RunRecord.write(
        facts(plan).put("peak_memory_bytes", peakMemory), output.files(), attempt.parts());
    try (OutputStream out =
        NamedOutput.create(output.files(), new Path(attempt.parts(), Log.FILE))) {
      Files.copy(session.temporaryFolder().resolve(Log.FILE), out);
    }
    output.commit(attempt.staged());
    return RunFolder.open(conf, output.path());
  }

  /** {@code lasting} says whether a later process could find the inputs and the output again. */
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
  private long submitUntilDone(InputPlan plan) throws IOException, InterruptedException {
    while (true) {
      try {
        return submit(plan);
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

  private long submit(InputPlan plan) throws IOException, InterruptedException {
    attempt.begin();
    // A backend's sizes and addresses hold for one attempt.
    GiraphConfiguration own = new GiraphConfiguration(conf);
    try (Cleanup cleanup = new Cleanup()) {
      cleanup.add(() -> listener.progress(Progress.of(Progress.Stage.ENDED)));
      long bytes = classes.estimatedBytes(plan.estimatedLinks());
      java.nio.file.Path folder = Files.createTempDirectory(session.temporaryFolder(), "job-");
      Backend.Supervisor supervisor = backend.prepare(own, bytes, folder, cleanup);
      cleanup.add(Log.start(session.temporaryFolder()));
      RunningJob job = new RunningJob(own, "girank " + classes.algorithm().name(), supervisor);
      cleanup.add(job::stop);
      return supervisor.peakMemory(job.await(new ProgressWatch(listener, plan.bytes())));
    }
  }

  /**
   * The content of {@code run.json}, with what only the driver knows. Tells the master's notices.
   */
  private ObjectNode facts(InputPlan plan) throws IOException {
    ObjectNode facts = RunRecord.facts(conf, session.inputs()::asNamed);
    attempt.resumedFrom().ifPresent(superstep -> facts.put("resumed_from_superstep", superstep));
    retriedAfter.forEach(cause -> facts.withArrayProperty("retried_after").add(cause));
    for (JsonNode notice : facts.withArrayProperty("notices")) {
      if (!plan.notices().contains(notice.asText())) {
        listener.notice(notice.asText());
      }
    }
    return facts;
  }
}
