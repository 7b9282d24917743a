package io.girank.driver.job;

import static io.girank.output.Sentences.counted;
import static io.girank.output.Sentences.format;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import io.girank.api.event.Listener;
import io.girank.engine.job.InputCounts;
import io.girank.engine.job.RunReport;
import io.girank.output.Report;
import io.girank.output.RunFolder;
import io.girank.page.ResultPage;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.apache.commons.lang3.StringUtils;

/** The few lines that say what a run did. */
public final class Summary {

  private static final Set<String> ROUTINE =
      Set.of(InputCounts.LINES, InputCounts.RECORDS, InputCounts.PIECES, InputCounts.REJECTED);

  private Summary() {}

  /** Tells the summary. {@code kept} says if the folder stays. */
  public static void tell(Listener listener, RunFolder run, boolean kept) {
    Report report = run.report();
    report.readAs().forEach(listener::message);
    long rejected = report.rejectedLines();
    if (rejected > 0) {
      String list = RunFolder.shown(run.path()) + "/" + RunFolder.REJECTED;
      String where = kept ? "see " + list + "." : "-o DIR lists them all.";
      listener.notice("Skipped " + counted(rejected, "broken line") + "; " + where);
    }
    StringJoiner counted = new StringJoiner("; ", "Input: ", ".").setEmptyValue("");
    Maps.filterKeys(report.inputCounts(), name -> !ROUTINE.contains(name))
        .forEach((name, count) -> counted.add(format("%s: %,d", name.replace('_', ' '), count)));
    if (counted.length() > 0) {
      listener.message(counted.toString());
    }

    report.findings().forEach(listener::message);
    if (kept && run.facts().has(RunReport.CHARTS)) {
      listener.message("Plots: " + RunFolder.shown(run.path()) + "/" + ResultPage.FILE);
    }
    listener.message(outcome(report));
    if (report.stoppedShort()) {
      listener.notice(
          "The scores have not converged after "
              + counted(report.iterations(), "iteration")
              + "; raise --max-iterations or --tolerance.");
    }
  }

  /** A row of {@code rejected.tsv} as a sentence. */
  static String ofRejected(String row) {
    String[] fields = row.split("\t", 4);
    return fields.length < 4
        ? row
        : format(
            "%s, %s: skipped, %s: %s",
            fields[0], fields[1], fields[2], StringUtils.abbreviate(fields[3], 100));
  }

  private static String outcome(Report report) {
    StringJoiner line = new StringJoiner("; ", "", ".").add(size(report));
    List<Double> residuals = report.residuals();
    if (!report.stoppedBy().isEmpty()) {
      line.add(
          (report.converged() ? "converged in " : "")
              + counted(report.iterations(), "iteration")
              + (residuals.isEmpty()
                  ? ""
                  : format(", residual %.2e", Iterables.getLast(residuals))));
    }
    if (report.coverage() != null) {
      String seeds = counted(report.columns().size() - 1, "seed");
      line.add(format("%.1f%% of nodes reached from %s", 100 * report.coverage(), seeds));
    }
    return line.add(format("%.1f s", report.totalSeconds())).toString();
  }

  private static String size(Report report) {
    if (report.assignments() > 0) {
      return String.join(
          ", ",
          counted(report.assignments(), "assignment"),
          counted(report.users(), "user"),
          counted(report.tags(), "tag"),
          counted(report.resources(), "resource"));
    }
    // A path query reads only a part of the graph, and counts no nodes.
    return (report.nodes() > 0 ? counted(report.nodes(), "node") + ", " : "")
        + counted(report.links(), "link");
  }
}
