package io.girank.driver.sweep;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Iterables;
import io.girank.driver.console.Exit;
import io.girank.driver.console.Terminal;
import io.girank.driver.job.Session;
import io.girank.engine.GirankException;
import io.girank.engine.job.Failure;
import io.girank.output.Report;
import io.girank.output.RunFolder;
import java.io.IOException;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/** Runs one point into a temporary folder, and measures the run and what it wrote. */
record TrialRunner(Terminal terminal, @Nullable Queries queries) {

  Trial run(PointCommand command, Optional<SharedGraphs.Graph> graph, java.nio.file.Path log)
      throws InterruptedException {
    // With the point's own settings, the session sees the file system that the job writes to.
    try (Session session = command.flags().fileSession(terminal)) {
      Path output =
          command.buildsIndex()
              ? new Path(session.temporaryFolder().resolve("index").toUri())
              : session.scratchFolder();
      ChildProcess child =
          ChildProcess.run(
              command.writingTo(output.toString(), graph.map(SharedGraphs.Graph::path)), log);
      return child.status() == Exit.DONE || child.status() == Exit.NOT_CONVERGED
          ? measure(child, graph, session.newConf(), output)
          : Trial.failure(child.error());
    } catch (IOException | GirankException e) {
      return Trial.failure(Failure.of(e).message());
    }
  }

  private Trial measure(
      ChildProcess child, Optional<SharedGraphs.Graph> graph, Configuration conf, Path output)
      throws IOException {
    RunFolder run = RunFolder.open(conf, output);
    JsonNode facts = run.facts();
    List<Report> jobs = run.report().jobs();
    Map<Measure, Double> measures = new EnumMap<>(Measure.class);
    // An index has the figures of the jobs that it ran; the first job that has one gives it.
    for (JsonNode source : Iterables.concat(List.of(facts), facts.path("jobs"))) {
      for (Measure measure : Measure.values()) {
        if (source.path(measure.column()).isNumber()) {
          measures.putIfAbsent(measure, source.path(measure.column()).asDouble());
        }
      }
    }
    if (!jobs.isEmpty()) {
      long peak =
          jobs.stream().mapToLong(Report::peakMemoryBytes).reduce(child.peakMemory(), Math::max);
      measures.put(Measure.PEAK_MEMORY_BYTES, (double) peak);
    }
    measures.put(Measure.SECONDS, toMillis(child.seconds()));
    graph.ifPresent(saved -> measures.put(Measure.LOAD_SECONDS, toMillis(saved.seconds())));
    measures.put(Measure.OUTPUT_BYTES, (double) resultBytes(conf, output));
    if (queries != null) {
      measures.putAll(queries.ask(java.nio.file.Path.of(output.toUri())));
    }
    List<String> top =
        run.rows().isRanking()
            ? run.rows().top(Trial.TOP).stream().map(row -> row.kind() + ":" + row.name()).toList()
            : List.of();
    Trial.Status status =
        child.status() == Exit.DONE ? Trial.Status.DONE : Trial.Status.NOT_CONVERGED;
    return new Trial(status, measures, phases(run.report(), child.seconds()), top, "");
  }

  /** A job's phases, or an index's jobs, and then the rest of the process's time. */
  private static Map<String, Double> phases(Report report, double seconds) {
    Map<String, Double> phases = new LinkedHashMap<>();
    report.jobs().forEach(job -> phases.put(job.command(), job.totalSeconds()));
    if (phases.isEmpty()) {
      phases.putAll(report.seconds());
      phases.remove("total");
    }
    double named = phases.values().stream().mapToDouble(Double::doubleValue).sum();
    phases.put("other", toMillis(Math.max(0, seconds - named)));
    return phases;
  }

  /** Leaves out the log and the description, whose sizes say nothing about the result. */
  private static long resultBytes(Configuration conf, Path output) throws IOException {
    long bytes = 0;
    FileSystem files = output.getFileSystem(conf);
    for (FileStatus file : files.listStatus(output)) {
      String name = file.getPath().getName();
      if (!name.startsWith("_") && !name.equals(RunFolder.RUN_JSON)) {
        bytes += files.getContentSummary(file.getPath()).getLength();
      }
    }
    return bytes;
  }

  private static double toMillis(double seconds) {
    return Math.round(seconds * 1e3) / 1e3;
  }
}
