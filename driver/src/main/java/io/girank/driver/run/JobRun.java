package io.girank.driver.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.girank.driver.console.Terminal;
import io.girank.input.InputOptions;
import io.girank.input.InputPlan;
import io.girank.job.JobCheck;
import io.girank.job.JobNotes;
import io.girank.job.Report;
import io.girank.option.BadInputException;
import io.girank.option.Option;
import io.girank.output.RunFolder;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.List;
import org.apache.giraph.conf.GiraphConfiguration;
import org.apache.giraph.conf.GiraphConstants;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.mapreduce.lib.output.FileOutputFormat;

/** One job, from its checks to its committed folder. */
final class JobRun {
  private final Attempt attempt;
  private final JobSpec spec;
  private final GiraphConfiguration conf;
  private final OutputFolder output;
  private final Backend backend;
  private final Terminal terminal;
  private final long started = System.nanoTime();

  JobRun(
      Attempt attempt,
      JobSpec spec,
      GiraphConfiguration conf,
      OutputFolder output,
      Backend backend,
      Terminal terminal) {
    this.attempt = attempt;
    this.spec = spec;
    this.conf = conf;
    this.output = output;
    this.backend = backend;
    this.terminal = terminal;
  }

  RunFolder run(List<String> inputs, java.nio.file.Path temporaryFolder)
      throws IOException, InterruptedException {

    spec.configure(conf);
    InputOptions.INPUT.set(conf, inputs.toArray(String[]::new));

    GiraphConstants.LOG_LEVEL.set(conf, Log.level());
    JobCheck.check(conf);
    InputPlan plan = InputPlan.of(conf, spec.content());
    plan.notices().forEach(terminal::warning);

    if (attempt.isResumable()) {
      attempt.makeResumable(Fingerprint.of(spec, conf, plan, output.path()), backend);
    }
    conf.set(JobNotes.FOLDER_KEY, attempt.notes().toString());
    conf.set(FileOutputFormat.OUTDIR, attempt.parts().toString());
    long peakMemory;
    try (Cleanup cleanup = new Cleanup()) {
      cleanup.add(() -> terminal.progress(""));
      backend.prepare(
          conf, plan.estimatedLinks(), Files.createTempDirectory(temporaryFolder, "job-"), cleanup);
      RunningJob job = new RunningJob(conf, "girank " + spec.command());
      cleanup.add(job::stop);
      peakMemory = backend.peakMemory(job.await(backend, new ProgressLine(terminal, plan.bytes())));
    } catch (BadInputException e) {
      // It would fail in the same way again.
      output.keepWorkIf(() -> false);
      throw e;
    } finally {
      RejectedLines.gather(conf, output, terminal);
    }

    FileSystem files = output.files();
    for (FileStatus part :
        files.listStatus(attempt.parts(), file -> file.getName().startsWith(RunFolder.PART))) {
      if (!files.rename(part.getPath(), new Path(output.result(), part.getPath().getName()))) {
        throw new IOException(
            "The result cannot be moved within " + RunFolder.shown(output.path()) + ".");
      }
    }
    ObjectNode facts = facts(inputs, plan).put("peak_memory_bytes", peakMemory);
    write(RunFolder.RUN_JSON, (facts.toPrettyString() + "\n").getBytes(UTF_8));
    write(Log.FILE, Files.readAllBytes(temporaryFolder.resolve(Log.FILE)));
    output.commit();
    return RunFolder.open(conf, output.path());
  }

  /** The content of {@code run.json}: what was asked, and the master's report. */
  private ObjectNode facts(List<String> inputs, InputPlan plan) throws IOException {
    ObjectNode facts =
        Report.JSON
            .createObjectNode()
            .put("format_version", RunFolder.FORMAT_VERSION)
            .put("command", spec.command())
            .put("girank_version", Installation.version());
    inputs.forEach(facts.putArray("inputs")::add);
    ObjectNode parameters = facts.putObject("parameters");
    for (Option<?> option : spec.options()) {
      option
          .text(conf)
          .filter(text -> !text.isEmpty())
          .ifPresent(text -> parameters.put(option.name(), text));
    }
    facts
        .put("workers", conf.getMaxWorkers())
        .put("threads", conf.getNumComputeThreads())
        .put("input_bytes", plan.bytes());
    facts.setAll(
        (ObjectNode)
            Report.JSON.readTree(JobNotes.read(conf, JobNotes.list(conf, JobNotes.REPORT).get(0))));

    attempt.resumedFrom().ifPresent(superstep -> facts.put("resumed_from_superstep", superstep));
    ArrayNode notices = facts.withArrayProperty("notices");
    notices.forEach(
        notice -> {
          if (!plan.notices().contains(notice.asText())) {
            terminal.warning(notice.asText());
          }
        });
    plan.notices().forEach(notices::add);

    ObjectNode seconds = facts.withObjectProperty("seconds");
    double total = (System.nanoTime() - started) / 1e9;
    long reported =
        output
            .files()
            .getFileStatus(JobNotes.list(conf, JobNotes.REPORT).get(0))
            .getModificationTime();
    double write = Math.max(0, System.currentTimeMillis() - reported) / 1e3;
    double inMaster = seconds.valueStream().mapToDouble(JsonNode::asDouble).sum();
    seconds
        .put("start", rounded(Math.max(0, total - inMaster - write)))
        .put("write", rounded(write))
        .put("total", rounded(total));
    return facts;
  }

  private static double rounded(double seconds) {
    return Math.round(seconds * 1e3) / 1e3;
  }

  private void write(String name, byte[] content) throws IOException {
    try (OutputStream out = output.files().create(new Path(output.result(), name))) {
      out.write(content);
    }
  }
}
