package io.girank.page;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Streams;
import io.girank.engine.job.Chart;
import io.girank.engine.job.RunReport;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** The page in the folder of a job whose master reports charts. */
public final class ResultPage {
  public static final String FILE = "report.html";

  private ResultPage() {}

  /** The page for the content of a {@code run.json}, if it has charts. */
  public static Optional<String> of(JsonNode facts) throws IOException {
    if (!facts.has(RunReport.CHARTS)) {
      return Optional.empty();
    }
    String title = "girank " + facts.path("command").asText();
    Document page = Pages.blank(title);
    Element body = page.body();
    body.appendElement("h1").text(title);
    facts.path("inputs").forEach(input -> body.appendElement("pre").text(input.asText()));
    Element measures = body.appendElement("dl").addClass("measures");
    facts
        .path(RunReport.MEASURES)
        .forEachEntry(
            (name, value) -> {
              Element measure = measures.appendElement("div");
              measure.appendElement("dt").text(name.replace('_', ' '));
              measure.appendElement("dd").text(Pages.brief(value.asDouble()));
            });
    Element plots = body.appendElement("div").addClass("plots");
    for (JsonNode chart : facts.path(RunReport.CHARTS)) {
      plot(RunReport.JSON.treeToValue(chart, Chart.class)).appendTo(plots);
    }
    Stream.of(RunReport.FINDINGS, "notices")
        .flatMap(list -> facts.path(list).valueStream())
        .forEach(sentence -> body.appendElement("p").text(sentence.asText()));
    return Optional.of(page.outerHtml());
  }

  private static LinePlot plot(Chart chart) {
    return new LinePlot(
        chart.title(),
        scale(chart, chart.xAxis(), Chart.Series::x),
        scale(chart, chart.yAxis(), Chart.Series::y),
        chart.series().stream().map(ResultPage::line).toList());
  }

  private static Scale scale(
      Chart chart, String title, Function<Chart.Series, List<Double>> values) {
    double max = chart.series().stream().map(values).flatMap(List::stream).reduce(5.0, Math::max);
    return chart.logarithmic() ? Scale.logarithmic(title, max) : Scale.linear(title, max);
  }

  private static LinePlot.Line line(Chart.Series series) {
    Stream<LinePlot.Point> points =
        Streams.zip(
            series.x().stream(),
            series.y().stream(),
            (x, y) -> new LinePlot.Point(Pages.brief(x), x, y, y, y));
    return new LinePlot.Line(series.name(), points.toList());
  }
}
