package io.girank.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.girank.engine.algorithm.Algorithm;
import io.girank.engine.algorithm.Output;
import io.girank.engine.job.JobNotes;
import io.girank.engine.job.RunReport;
import io.girank.engine.master.JobCheck;
import io.girank.engine.option.Option;
import io.girank.input.SideFileOptions;
import io.girank.input.plan.InputPlan;
import io.girank.output.NamedOutput;
import io.girank.output.Report;
import io.girank.output.RunFolder;
import io.girank.page.ResultPage;
import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apache.giraph.conf.GiraphConstants;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** The files that stand beside a result's rows, however its job was started. */
public final class RunRecord {
  private static final int REJECTED_SHOWN = 5;

  private RunRecord() {}

  /**
   * The content of a finished job's {@code run.json}: what was asked, and the master's report.
   *
   * @param asNamed gives the name by which the user knows a file that was made for the job
   */
  public static ObjectNode facts(Configuration job, UnaryOperator<String> asNamed)
      throws IOException {
    Path report = JobNotes.list(job, JobNotes.REPORT).get(0);
    ObjectNode facts = asked(job, asNamed);
    facts.setAll((ObjectNode) RunReport.JSON.readTree(JobNotes.read(job, report)));
    Submission.notices(job).forEach(facts.withArrayProperty("notices")::add);
    Output output = JobCheck.algorithm(job).output();
    if (output != Output.GRAPH) {
      Report.describeRows(facts, output.columns(facts), output.order(facts));
    }
    ObjectNode parts = facts.putObject("parts");
    for (Path note : JobNotes.list(job, RunFolder.PART)) {
      parts.set(note.getName(), RunReport.JSON.readTree(JobNotes.read(job, note)));
    }

    long now = System.currentTimeMillis();
    long reported = report.getFileSystem(job).getFileStatus(report).getModificationTime();
    ObjectNode seconds = facts.withObjectProperty("seconds");
    double inMaster = seconds.valueStream().mapToDouble(JsonNode::asDouble).sum();
    double write = Math.max(0, now - reported) / 1e3;
    double total = Math.max(0, now - job.getLong(Submission.STARTED_MILLIS, now)) / 1e3;
    seconds
        .put("start", Math.round(Math.max(0, total - inMaster - write) * 1e3) / 1e3)
        .put("write", write)
        .put("total", total);
    return facts;
  }

  private static ObjectNode asked(Configuration job, UnaryOperator<String> asNamed) {
    Algorithm algorithm = JobCheck.algorithm(job);
    ObjectNode facts =
        RunReport.JSON
            .createObjectNode()
            .put("format_version", RunFolder.FORMAT_VERSION)
            .put("command", algorithm.name())
            .put("girank_version", RunFolder.girankVersion());
    InputPlan.inputs(job).stream().map(asNamed).forEach(facts.putArray("inputs")::add);
    Submission.LABELS.get(job).forEach(file -> facts.withArrayProperty("labels").add(file));
    ObjectNode parameters = facts.putObject("parameters");
    for (Option<?> option : algorithm.options()) {
      option
          .text(job)
          .filter(text -> !text.isEmpty())
          .ifPresent(text -> parameters.put(option.name(), text));
    }
    for (Option<List<String>> side : SideFileOptions.ALL) {
      if (parameters.has(side.name())) {
        parameters.put(
            side.name(), side.get(job).stream().map(asNamed).collect(Collectors.joining(",")));
      }
    }
    facts
        .put("workers", job.getInt(GiraphConstants.MAX_WORKERS, 1))
        .put("threads", GiraphConstants.NUM_COMPUTE_THREADS.get(job));
    long bytes = job.getLong(Submission.INPUT_BYTES, -1);
    return bytes < 0 ? facts : facts.put("input_bytes", bytes);
  }

  /** Writes {@code run.json} into a result's folder, and the page of its charts if it has any. */
  public static void write(ObjectNode facts, FileSystem files, Path result) throws IOException {
    String json = facts.toPrettyString() + "\n";
    NamedOutput.write(files, new Path(result, RunFolder.RUN_JSON), json.getBytes(UTF_8));
    Optional<String> page = ResultPage.of(facts);
    if (page.isPresent()) {
      NamedOutput.write(files, new Path(result, ResultPage.FILE), page.get().getBytes(UTF_8));
    }
  }

  /** Gathers in a result's folder the broken lines that readers noted, and gives the first few. */
  public static List<String> gatherRejected(Configuration job, FileSystem files, Path result)
      throws IOException {
    List<String> first = new ArrayList<>();
    List<Path> notes = JobNotes.list(job, JobNotes.REJECTED);
    if (notes.isEmpty()) {
      return first;
    }
    try (OutputStream all =
        new BufferedOutputStream(NamedOutput.create(files, new Path(result, RunFolder.REJECTED)))) {
      all.write("file\tposition\treason\ttext\n".getBytes(UTF_8));
      for (Path note : notes) {
        try (BufferedReader lines =
            new BufferedReader(new InputStreamReader(files.open(note), UTF_8))) {
          for (String row = lines.readLine(); row != null; row = lines.readLine()) {
            all.write((row + "\n").getBytes(UTF_8));
            if (first.size() < REJECTED_SHOWN) {
              first.add(row);
            }
          }
        }
      }
    }
    return first;
  }
}
