package io.girank.page;

import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Element;

/** Lines through points, for the pages of results and of sweeps. */
public record LinePlot(String title, Scale across, Scale up, List<Line> lines) {
  private static final int LEAST_LENGTH = 352;
  private static final int HEIGHT = 310;
  private static final int LEFT = 96;
  private static final int TOP = 12;
  private static final int BOTTOM = HEIGHT - 50;
  private static final int INSET = 24;
  private static final int LETTER_WIDTH = 7;
  private static final int LETTER_HEIGHT = 13;
  private static final int LETTERS = 12;

  /** A longer line has no dots. */
  private static final int MOST_DOTS = 60;

  /** Points from left to right. */
  public record Line(String name, List<Point> points) {}

  /** A point with a whisker from {@code least} to {@code most}. A {@code y} of NaN leaves a gap. */
  public record Point(String name, double x, double y, double least, double most) {}

  /** The share of the horizontal axis that each of so many labels needs, if they stand on end. */
  public static double leastGap(int ticks) {
    return (double) LETTER_HEIGHT / length(ticks);
  }

  private static int length(int ticks) {
    return Math.max(LEAST_LENGTH, LETTER_HEIGHT * ticks);
  }

  public void appendTo(Element parent) {
    Element figure = parent.appendElement("figure");
    figure.appendElement("figcaption").text(title);
    if (lines.stream().allMatch(line -> line.points().isEmpty())) {
      figure.appendElement("p").text("There is nothing to plot.");
      return;
    }
    int length = length(across.ticks().size());
    int right = LEFT + length + 2 * INSET;
    int upright = uprightHeight(length);
    Svg svg = new Svg(figure, title + " by " + across.title(), right + 8, HEIGHT + upright);
    for (Map.Entry<Double, String> tick : up.ticks().entrySet()) {
      svg.line("rule", LEFT, y(tick.getKey()), right, y(tick.getKey()));
      svg.text("end", LEFT - 8, y(tick.getKey()) + 4, tick.getValue());
    }
    for (Map.Entry<Double, String> tick : across.ticks().entrySet()) {
      double x = x(tick.getKey());
      svg.line("rule", x, BOTTOM, x, BOTTOM + 5);
      if (upright > 0) {
        svg.upright(x + 4, BOTTOM + 9, tick.getValue(), LETTERS);
      } else {
        svg.text("middle", x, BOTTOM + 20, tick.getValue(), LETTERS);
      }
    }
    svg.text("middle", (LEFT + right) / 2.0, HEIGHT + upright - 8, across.title());
    svg.upright(14, TOP, up.title(), up.title().length());
    for (int i = 0; i < lines.size(); i++) {
      draw(svg, Svg.series(i), lines.get(i).points());
    }
    if (lines.size() > 1) {
      Svg.legend(figure, lines.stream().map(Line::name).toList());
    }
  }

  /** The height that the labels need if they have to stand on end to fit; else 0. */
  private int uprightHeight(int length) {
    int letters = across.ticks().values().stream().mapToInt(String::length).max().orElse(0);
    int longest = Math.min(LETTERS, letters) * LETTER_WIDTH;
    double[] places =
        across.ticks().keySet().stream().mapToDouble(across.share()::applyAsDouble).toArray();
    return longest + 2 > Scale.leastGap(places) * length ? longest : 0;
  }

  private void draw(Svg svg, String style, List<Point> points) {
    for (int i = 0; i < points.size(); i++) {
      Point point = points.get(i);
      if (Double.isNaN(point.y)) {
        continue;
      }
      if (i > 0 && !Double.isNaN(points.get(i - 1).y)) {
        svg.line(style, x(points.get(i - 1).x), y(points.get(i - 1).y), x(point.x), y(point.y));
      }
      if (point.least < point.most) {
        svg.line(style + " range", x(point.x), y(point.least), x(point.x), y(point.most));
      }
      if (points.size() <= Math.max(MOST_DOTS, across.ticks().size())) {
        svg.dot(style, x(point.x), y(point.y), point.name + ": " + Pages.brief(point.y));
      }
    }
  }

  private double x(double value) {
    return LEFT + INSET + across.share().applyAsDouble(value) * length(across.ticks().size());
  }

  private double y(double value) {
    return BOTTOM - up.share().applyAsDouble(value) * (BOTTOM - TOP);
  }
}
