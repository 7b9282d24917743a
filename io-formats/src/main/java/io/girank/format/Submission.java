package io.girank.format;

import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectWriter;
import io.girank.engine.job.RunReport;
import io.girank.engine.master.JobCheck;
import io.girank.engine.option.Option;
import io.girank.input.plan.InputPlan;
import io.girank.input.read.NameResolver;
import io.girank.output.RunFolder;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.apache.hadoop.conf.Configuration;

/**
 * What is found out as a job is submitted, by the driver or by {@code GiraphRunner}. It travels in
 * the job's keys.
 */
public final class Submission {
  /** The label files that {@code run.json} is to name. */
  public static final Option<List<String>> LABELS =
      Option.list("internal.lasting-labels", "FILE", "");

  static final String STARTED_MILLIS = "girank.internal.started";
  static final String INPUT_BYTES = "girank.internal.input-bytes";
  private static final String NOTICES = "girank.internal.input-notices";

  private Submission() {}

  /** Looks at a checked job's input, refuses what cannot serve, and resolves the nodes it names. */
  public static InputPlan plan(Configuration job) throws IOException {
    start(job);
    InputPlan plan = InputPlan.of(job, JobCheck.algorithm(job).input());
    RunFolder.checkInputs(job, plan.files());
    NameResolver.resolve(job, plan);
    job.setLong(INPUT_BYTES, plan.bytes());
    // As JSON, since a notice may quote characters that the job's XML cannot hold.
    ObjectWriter json = RunReport.JSON.writer().with(JsonWriteFeature.ESCAPE_NON_ASCII);
    job.set(NOTICES, json.writeValueAsString(plan.notices()));
    return plan;
  }

  static void start(Configuration job) {
    job.setLong(STARTED_MILLIS, System.currentTimeMillis());
  }

  /** The notices of the job's {@link #plan}. */
  static JsonNode notices(Configuration job) throws IOException {
    return RunReport.JSON.readTree(Objects.requireNonNullElse(job.getRaw(NOTICES), "[]"));
  }
}
