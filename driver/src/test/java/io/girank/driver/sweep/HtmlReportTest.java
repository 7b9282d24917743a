package io.girank.driver.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class HtmlReportTest {
  private static final List<String> DAMPINGS =
      List.of("0.1", "0.5", "0.85", "0.99", "0.999", "0.9999");

  private static Document report() throws IOException {
    Map<String, Double> phases = new LinkedHashMap<>();
    List.of("read", "build", "compute", "start", "write", "other")
        .forEach(phase -> phases.put(phase, 1.0));
    List<SweepResults.Run> runs = new ArrayList<>();
    for (int point = 0; point < DAMPINGS.size(); point++) {
      List<String> top =
          point < 5 ? List.of(":a", ":b", ":c", ":d") : List.of(":a", ":c", ":<i>", ":b");
      runs.add(
          new SweepResults.Run(
              point,
              1,
              new Trial(Trial.Status.DONE, Map.of(Measure.SECONDS, 7.0 + point), phases, top, "")));
    }
    Grid grid = Grid.parse(List.of("damping=" + String.join(",", DAMPINGS)));
    return Jsoup.parse(
        HtmlReport.of(List.of("pagerank"), new SweepResults(grid, runs), runs.size()));
  }

  @Test
  void namesThePagesWhoseRankChangesMost() throws IOException {
    assertThat(report().select(".movers tbody th").eachText())
        .containsExactly("<i>", "d", "b", "c");
    assertThat(report().select(".movers tbody tr").get(1).text())
        .isEqualTo("d 4 4 4 4 4 beyond 100");
  }

  @Test
  void labelsEveryTickAndListsPhasesInTheirOrder() throws IOException {
    assertThat(report().select("svg").get(0).select("text").eachText())
        .containsSubsequence(DAMPINGS);
    assertThat(report().select(".legend li").eachText())
        .containsExactly("start", "read", "build", "compute", "write", "other");
  }
}
