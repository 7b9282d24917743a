package io.girank.driver.sweep;

import io.girank.page.Pages;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** A sweep as one page of plots and a table, with no script and nothing to fetch. */
final class HtmlReport {
  private HtmlReport() {}

  /** {@code planned} is the number of runs in the finished sweep. */
  static String of(List<String> command, SweepResults results, int planned) throws IOException {
    String title =
        command.get(0)
            + " by "
            + results.grid().axes().stream().map(Axis::name).collect(Collectors.joining(" and "));
    Document page = Pages.blank("girank sweep: " + title);
    Element body = page.body();
    body.appendElement("h1").text(title);
    body.appendElement("pre").text("girank " + String.join(" ", command));
    body.appendElement("p").text(summary(results, planned));
    failures(body, results);
    Element plots = body.appendElement("div").addClass("plots");
    results.measures().stream()
        .filter(results::varies)
        .map(new MeasurePlots(results)::of)
        .forEach(plot -> plot.appendTo(plots));
    if (!results.phases().isEmpty()) {
      PhasePlot.appendTo(body, results);
    }
    table(body, results);
    RankChanges.appendTo(body, results);
    return page.outerHtml();
  }

  private static String summary(SweepResults results, int planned) {
    long failed = results.count(Trial.Status.FAILED);
    return (results.runs().size() - failed)
        + " of "
        + planned
        + " runs finished"
        + (failed > 0 ? ", and " + failed + " failed. " : ". ")
        + (planned > results.grid().size()
            ? "Figures are medians over a point's runs, and whiskers span the least to the most. "
            : "Each point has one run. ")
        + "A measure that is the same at every point is only in the table.";
  }

  private static void failures(Element body, SweepResults results) {
    List<SweepResults.Run> failed =
        results.runs().stream().filter(run -> run.trial().failed()).toList();
    if (!failed.isEmpty()) {
      Element list = body.appendElement("ul").addClass("failures");
      for (SweepResults.Run run : failed) {
        Element item = list.appendElement("li");
        item.appendElement("b")
            .text(results.grid().label(run.point(), 0) + ", run " + run.repeat());
        item.appendText(": " + run.trial().error());
      }
    }
  }

  private static void table(Element body, SweepResults results) {
    List<String> header = new ArrayList<>(results.grid().flags());
    header.add("Status");
    results.measures().forEach(measure -> header.add(measure.title()));
    List<List<String>> rows =
        results.byPoint((measure, median) -> Pages.brief(measure.inUnit(median)));
    Pages.table(body, header, results.grid().flags().size(), rows)
        .select("td:first-of-type")
        .forEach(status -> status.addClass(status.text()));
  }
}
