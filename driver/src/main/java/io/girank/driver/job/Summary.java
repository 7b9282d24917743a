package io.girank.driver.job;

import com.fasterxml.jackson.databind.JsonNode;
import io.girank.api.event.Listener;
import io.girank.engine.job.RunReport;
import io.girank.engine.job.Tally;
import io.girank.engine.ranking.Convergence;
import io.girank.output.RunFolder;
import io.girank.page.ResultPage;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;

/** The few lines that say what a run did. */
public final class Summary {
  private static final List<String> SIZES = List.of("assignments", "users", "tags", "resources");
  private static final Set<String> ROUTINE =
      Set.of(Tally.LINES, Tally.RECORDS, Tally.PIECES, Tally.REJECTED);

  private Summary() {}

  /** Whether the run stopped at {@code --max-iterations}. */
  public static boolean stoppedShort(JsonNode facts) {
    return facts.path("stopped_by").asText().equals(Convergence.MAX_ITERATIONS.name());
  }

  /** Tells the summary. {@code kept} says if the folder stays. */
  public static void tell(Listener listener, RunFolder run, boolean kept) {
    JsonNode facts = run.facts();
    facts.path(RunReport.READ_AS).forEach(sentence -> listener.message(sentence.asText()));
    long rejected = facts.path(Tally.REJECTED).asLong();
    if (rejected > 0) {
      listener.notice(
          "Skipped "
              + count(rejected, "broken lines")
              + "; "
              + (kept
                  ? "see " + RunFolder.shown(run.path()) + "/" + RunFolder.REJECTED + "."
                  : "-o DIR lists them all."));
    }
    List<String> counted =
        facts
            .path("input_counts")
            .propertyStream()
            .filter(count -> !ROUTINE.contains(count.getKey()))
            .map(
                count ->
                    String.format(
                        Locale.ROOT,
                        "%s: %,d",
                        count.getKey().replace('_', ' '),
                        count.getValue().asLong()))
            .toList();
    if (!counted.isEmpty()) {
      listener.message("Input: " + String.join("; ", counted) + ".");
    }

    facts.path(RunReport.FINDINGS).forEach(sentence -> listener.message(sentence.asText()));
    if (kept && facts.has(RunReport.CHARTS)) {
      listener.message("Plots: " + RunFolder.shown(run.path()) + "/" + ResultPage.FILE);
    }
    listener.message(outcome(facts));
    if (stoppedShort(facts)) {
      listener.notice(
          "The scores have not converged after "
              + count(facts.path("iterations").asLong(), "iterations")
              + "; raise --max-iterations or --tolerance.");
    }
  }

  private static String outcome(JsonNode facts) {
    StringJoiner line = new StringJoiner("; ", "", ".");
    List<String> sizes =
        (facts.has("assignments") ? SIZES : List.of("nodes", "links"))
            .stream()
                .filter(facts::has)
                .map(name -> count(facts.path(name).asLong(), name))
                .toList();
    if (!sizes.isEmpty()) {
      line.add(String.join(", ", sizes));
    }
    JsonNode residuals = facts.path("residuals");
    if (!residuals.isEmpty()) {
      line.add(
          String.format(
              Locale.ROOT,
              "%s%s, residual %.2e",
              facts.path("converged").asBoolean() ? "converged in " : "",
              count(residuals.size(), "iterations"),
              residuals.path(residuals.size() - 1).asDouble()));
    }
    if (facts.has("coverage")) {
      line.add(
          String.format(
              Locale.ROOT,
              "%.1f%% of nodes reached from %s",
              100 * facts.path("coverage").asDouble(),
              count(facts.path("seeds").size(), "seeds")));
    }
    return line.add(
            String.format(Locale.ROOT, "%.1f s", facts.path("seconds").path("total").asDouble()))
        .toString();
  }

  private static String count(long count, String plural) {
    return String.format(
        Locale.ROOT,
        "%,d %s",
        count,
        count == 1 ? plural.substring(0, plural.length() - 1) : plural);
  }
}
