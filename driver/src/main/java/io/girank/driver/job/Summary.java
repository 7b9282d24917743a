package io.girank.driver.job;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import io.girank.api.event.Listener;
import io.girank.engine.job.RunReport;
import io.girank.engine.job.Tally;
import io.girank.output.Report;
import io.girank.output.RunFolder;
import io.girank.page.ResultPage;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import org.apache.commons.lang3.StringUtils;

/** The few lines that say what a run did. */
public final class Summary {

  private static final Set<String> ROUTINE =
      Set.of(Tally.LINES, Tally.RECORDS, Tally.PIECES, Tally.REJECTED);

  private Summary() {}

  /** Tells the summary. {@code kept} says if the folder stays. */
  public static void tell(Listener listener, RunFolder run, boolean kept) {
    Report report = run.report();
    report.readAs().forEach(listener::message);
    long rejected = report.rejectedLines();
    if (rejected > 0) {
      listener.notice(
          "Skipped "
              + count(rejected, "broken lines")
              + "; "
              + (kept
                  ? "see " + RunFolder.shown(run.path()) + "/" + RunFolder.REJECTED + "."
                  : "-o DIR lists them all."));
    }
    StringJoiner counted = new StringJoiner("; ", "Input: ", ".").setEmptyValue("");
    Maps.filterKeys(report.inputCounts(), name -> !ROUTINE.contains(name))
        .forEach(
            (name, count) ->
                counted.add(String.format(Locale.ROOT, "%s: %,d", name.replace('_', ' '), count)));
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
              + count(report.iterations(), "iterations")
              + "; raise --max-iterations or --tolerance.");
    }
  }

  /** A row of {@code rejected.tsv} as a sentence. */
  static String ofRejected(String row) {
    String[] fields = row.split("\t", 4);
    return fields.length < 4
        ? row
        : fields[0]
            + ", "
            + fields[1]
            + ": skipped, "
            + fields[2]
            + ": "
            + StringUtils.abbreviate(fields[3], 100);
  }

  private static String outcome(Report report) {
    StringJoiner line = new StringJoiner("; ", "", ".").add(size(report));
    List<Double> residuals = report.residuals();
    if (!report.stoppedBy().isEmpty()) {
      line.add(
          (report.converged() ? "converged in " : "")
              + count(report.iterations(), "iterations")
              + (residuals.isEmpty()
                  ? ""
                  : String.format(Locale.ROOT, ", residual %.2e", Iterables.getLast(residuals))));
    }
    if (report.coverage() != null) {
      String seeds = count(report.columns().size() - 1, "seeds");
      line.add(
          String.format(
              Locale.ROOT, "%.1f%% of nodes reached from %s", 100 * report.coverage(), seeds));
    }
    return line.add(String.format(Locale.ROOT, "%.1f s", report.totalSeconds())).toString();
  }

  private static String size(Report report) {
    if (report.assignments() > 0) {
      return String.join(
          ", ",
          count(report.assignments(), "assignments"),
          count(report.users(), "users"),
          count(report.tags(), "tags"),
          count(report.resources(), "resources"));
    }
    // A path query reads only a part of the graph, and counts no nodes.
    return (report.nodes() > 0 ? count(report.nodes(), "nodes") + ", " : "")
        + count(report.links(), "links");
  }

  private static String count(long count, String plural) {
    return String.format(
        Locale.ROOT,
        "%,d %s",
        count,
        count == 1 ? plural.substring(0, plural.length() - 1) : plural);
  }
}
