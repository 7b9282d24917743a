package io.girank.driver.sweep;

import io.girank.page.Pages;
import io.girank.page.Scale;
import io.girank.page.Svg;
import java.util.List;
import java.util.stream.IntStream;
import org.jsoup.nodes.Element;

/** Where each point's time goes, as a stacked bar. */
final class PhasePlot {
  private static final String TITLE = "Time by phase (s)";
  private static final int WIDTH = 1000;
  private static final int LEFT = 270;
  private static final int RIGHT = WIDTH - 24;
  private static final int ROW = 26;

  private PhasePlot() {}

  static void appendTo(Element parent, SweepResults results) {
    List<String> phases = results.phases();
    int points = results.grid().size();
    Scale scale =
        Scale.linear(
            TITLE,
            IntStream.range(0, points)
                .mapToDouble(
                    point ->
                        phases.stream().mapToDouble(phase -> results.seconds(point, phase)).sum())
                .reduce(0, Math::max));
    double perSecond = (RIGHT - LEFT) * scale.share().applyAsDouble(1);
    Element figure = parent.appendElement("figure").addClass("wide");
    figure.appendElement("figcaption").text(TITLE);
    Svg svg = new Svg(figure, TITLE, WIDTH, (points + 1) * ROW);
    for (double tick : scale.ticks().keySet()) {
      svg.line("rule", LEFT + tick * perSecond, 0, LEFT + tick * perSecond, points * ROW);
      svg.text("middle", LEFT + tick * perSecond, points * ROW + 18, Pages.brief(tick));
    }
    for (int point = 0; point < points; point++) {
      svg.text("end", LEFT - 10, point * ROW + 17, results.grid().label(point, 0));
      double x = LEFT;
      for (int phase = 0; phase < phases.size(); phase++) {
        double seconds = results.seconds(point, phases.get(phase));
        String tip = phases.get(phase) + ": " + Pages.brief(seconds) + " s";
        svg.box(Svg.series(phase), x, point * ROW + 4, seconds * perSecond, ROW - 8, tip);
        x += seconds * perSecond;
      }
      if (x == LEFT) {
        svg.text("start", LEFT + 6, point * ROW + 17, results.status(point));
      }
    }
    Svg.legend(figure, phases);
  }
}
