package io.girank.page;

import io.girank.engine.job.Chart;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jsoup.nodes.Element;

/** Draws a {@link Chart}. */
final class ChartPlot {
  private static final int WIDTH = 480;
  private static final int HEIGHT = 310;
  private static final int LEFT = 96;
  private static final int RIGHT = WIDTH - 32;
  private static final int TOP = 12;
  private static final int BOTTOM = HEIGHT - 50;

  /** A longer series is a line only. */
  private static final int MOST_DOTS = 60;

  private final Chart chart;
  private final Scale across;
  private final Scale up;

  /** An axis from its first tick to its last. */
  private record Scale(List<Double> ticks, boolean logarithmic) {
    static Scale of(Chart chart, Function<Chart.Series, List<Double>> values) {
      double max = chart.series().stream().map(values).flatMap(List::stream).reduce(1.0, Math::max);
      if (!chart.logarithmic()) {
        return new Scale(Svg.ticks(Math.max(max, 5)), false);
      }
      int powers = Math.max(1, (int) Math.ceil(Math.log10(max)));
      return new Scale(
          IntStream.rangeClosed(0, powers).mapToObj(power -> Math.pow(10, power)).toList(), true);
    }

    double share(double value) {
      double end = ticks.get(ticks.size() - 1);
      return logarithmic ? Math.log(value) / Math.log(end) : value / end;
    }
  }

  ChartPlot(Chart chart) {
    this.chart = chart;
    across = Scale.of(chart, Chart.Series::x);
    up = Scale.of(chart, Chart.Series::y);
  }

  void appendTo(Element parent) {
    Element figure = parent.appendElement("figure");
    figure.appendElement("figcaption").text(chart.title());
    if (chart.series().stream().allMatch(series -> series.x().isEmpty())) {
      figure.appendElement("p").text("There is nothing to plot.");
      return;
    }
    Svg svg = new Svg(figure, chart.title(), WIDTH, HEIGHT);
    for (double tick : up.ticks()) {
      svg.line("rule", LEFT, y(tick), RIGHT, y(tick));
      svg.text("end", LEFT - 8, y(tick) + 4, Pages.brief(tick));
    }
    for (double tick : across.ticks()) {
      svg.line("rule", x(tick), BOTTOM, x(tick), BOTTOM + 5);
      svg.text("middle", x(tick), BOTTOM + 20, Pages.brief(tick));
    }
    svg.text("middle", (LEFT + RIGHT) / 2.0, HEIGHT - 8, chart.xAxis());
    svg.upright(14, TOP, chart.yAxis(), chart.yAxis().length());
    for (int i = 0; i < chart.series().size(); i++) {
      draw(svg, Svg.series(i), chart.series().get(i));
    }
    if (chart.series().size() > 1) {
      Svg.legend(figure, chart.series().stream().map(Chart.Series::name).toList());
    }
  }

  private void draw(Svg svg, String style, Chart.Series series) {
    List<Double> xs = series.x();
    List<Double> ys = series.y();
    for (int i = 0; i < xs.size(); i++) {
      if (i > 0) {
        svg.line(style, x(xs.get(i - 1)), y(ys.get(i - 1)), x(xs.get(i)), y(ys.get(i)));
      }
      if (xs.size() <= MOST_DOTS) {
        svg.dot(
            style,
            x(xs.get(i)),
            y(ys.get(i)),
            Pages.brief(xs.get(i)) + ": " + Pages.brief(ys.get(i)));
      }
    }
  }

  private double x(double value) {
    return LEFT + across.share(value) * (RIGHT - LEFT);
  }

  private double y(double value) {
    return BOTTOM - up.share(value) * (BOTTOM - TOP);
  }
}
