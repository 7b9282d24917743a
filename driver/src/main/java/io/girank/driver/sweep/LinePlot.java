package io.girank.driver.sweep;

import io.girank.page.Pages;
import io.girank.page.Svg;
import java.util.List;
import java.util.stream.IntStream;
import org.jsoup.nodes.Element;

/** One measure against the first axis, with a line for each combination of the other axes. */
final class LinePlot {
  private static final int LEAST_WIDTH = 480;
  private static final int HEIGHT = 290;
  private static final int LEFT = 72;

  private static final int TOP = 12;
  private static final int BOTTOM = HEIGHT - 50;
  private static final int INSET = 36;
  private static final int LETTER_WIDTH = 7;
  private static final int LETTER_HEIGHT = 13;
  private static final int LETTERS = 12;

  private final SweepResults results;
  private final Grid grid;
  private final Measure measure;
  private final AxisScale scale;
  private final int right;
  private final List<Double> ticks;

  LinePlot(SweepResults results, Measure measure) {
    this.results = results;
    this.grid = results.grid();
    this.measure = measure;
    this.right =
        Math.max(LEAST_WIDTH, LEFT + 2 * INSET + LETTER_HEIGHT * grid.axes().get(0).steps().size())
            - 8;
    this.scale =
        AxisScale.of(grid.axes().get(0), (double) LETTER_HEIGHT / (right - LEFT - 2 * INSET));
    this.ticks =
        Svg.ticks(
            IntStream.range(0, grid.size())
                .mapToDouble(
                    point -> results.of(point, measure).map(SweepResults.Spread::max).orElse(0.0))
                .map(measure::inUnit)
                .reduce(0, Math::max));
  }

  void appendTo(Element parent) {
    Element figure = parent.appendElement("figure");
    figure.appendElement("figcaption").text(measure.title());
    Svg svg =
        new Svg(
            figure,
            measure.title() + " by " + grid.axes().get(0).name(),
            right + 8,
            HEIGHT + uprightRoom());
    for (double tick : ticks) {
      svg.line("rule", LEFT, y(tick), right, y(tick));
      svg.text("end", LEFT - 8, y(tick) + 4, Pages.brief(tick));
    }
    labelSteps(svg);
    int lines = grid.stride(0);
    for (int line = 0; line < lines; line++) {
      draw(svg, line);
    }
    if (grid.axes().size() > 1) {
      Svg.legend(figure, IntStream.range(0, lines).mapToObj(line -> grid.label(line, 1)).toList());
    }
  }

  /** The height that labels need if they have to stand on end to fit; else 0. */
  private int uprightRoom() {
    Axis axis = grid.axes().get(0);
    int longest =
        scale.order().stream()
                .mapToInt(step -> Math.min(LETTERS, axis.label(step).length()))
                .max()
                .orElse(0)
            * LETTER_WIDTH;
    return longest + 2 > scale.leastGap() * (right - LEFT - 2 * INSET) ? longest : 0;
  }

  private void labelSteps(Svg svg) {
    Axis axis = grid.axes().get(0);
    int upright = uprightRoom();
    for (int step : scale.order()) {
      svg.line("rule", x(step), BOTTOM, x(step), BOTTOM + 5);
      if (upright > 0) {
        svg.upright(x(step) + 4, BOTTOM + 9, axis.label(step), LETTERS);
      } else {
        svg.text("middle", x(step), BOTTOM + 20, axis.label(step), LETTERS);
      }
    }
    svg.text(
        "middle",
        (LEFT + right) / 2.0,
        HEIGHT + upright - 8,
        axis.name() + (scale.logarithmic() ? " (log scale)" : ""));
  }

  /** A point with no figure leaves a gap in its line. */
  private void draw(Svg svg, int line) {
    String style = Svg.series(line);
    double lastX = Double.NaN;
    double lastY = Double.NaN;
    for (int step : scale.order()) {
      int point = step * grid.stride(0) + line;
      SweepResults.Spread spread = results.of(point, measure).orElse(null);
      if (spread == null) {
        lastX = Double.NaN;
        continue;
      }
      double median = measure.inUnit(spread.median());
      if (!Double.isNaN(lastX)) {
        svg.line(style, lastX, lastY, x(step), y(median));
      }
      lastX = x(step);
      lastY = y(median);
      svg.line(
          style + " range",
          lastX,
          y(measure.inUnit(spread.min())),
          lastX,
          y(measure.inUnit(spread.max())));
      svg.dot(style, lastX, lastY, grid.label(point, 0) + ": " + Pages.brief(median));
    }
  }

  private double x(int step) {
    return LEFT + INSET + scale.places()[step] * (right - LEFT - 2 * INSET);
  }

  private double y(double value) {
    return BOTTOM - value / ticks.get(ticks.size() - 1) * (BOTTOM - TOP);
  }
}
