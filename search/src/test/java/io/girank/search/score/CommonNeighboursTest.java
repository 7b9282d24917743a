package io.girank.search.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.girank.search.Fixture;
import io.girank.search.SearchIndex;
import io.girank.search.build.IndexBuilder;
import io.girank.search.graph.Recommender;
import io.girank.search.store.Graph;
import io.girank.search.store.Node;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommonNeighboursTest {
  @TempDir Path folder;

  /** Each link is two letters. */
  private double value(String... links) throws Exception {
    Fixture fixture = new Fixture(folder, false);
    IndexBuilder builder = fixture.builder;
    builder.pageRankSettings(0.85, false);
    for (String link : links) {
      builder.link(builder.number(link.substring(0, 1)), builder.number(link.substring(1)), 1);
    }
    try (SearchIndex index = fixture.open()) {
      return new CommonNeighbours(index.questions().graph(), index.node("s").number(), 1)
          .value(index.node("h").number());
    }
  }

  @Test
  void eachCommonNeighbourAddsOneOverItsDegree() throws Exception {
    assertThat(value("sa", "ah", "sb", "hb", "bx", "hy"))
        .isCloseTo(3 * Math.log1p((1 / 2.0 + 0.25 / 3) / 0.01), within(1e-9));
    assertThat(value("sa", "hb", "ab")).isZero();
  }

  @Test
  void aLinkFromTheStartCostsNothingAndOneToItCounts() throws Exception {
    assertThat(value("sa", "ah", "sh", "ss", "hh")).isEqualTo(value("sa", "ah"));
    assertThat(value("sa", "ah", "hs")).isGreaterThan(value("sa", "ah"));
  }

  @Test
  void anInterruptEndsALongQuestion() throws Exception {
    Fixture fixture = new Fixture(folder, false);
    fixture.builder.pageRankSettings(0.85, false);
    fixture.builder.link(fixture.builder.number("x"), fixture.builder.number("y"), 1);
    try (SearchIndex index = fixture.open()) {
      Node x = index.node("x");
      Node y = index.node("y");
      Recommender relations = index.recommender();
      Thread.currentThread().interrupt();
      assertThrows(CancellationException.class, () -> Fixture.find(index, "x"));
      assertThrows(CancellationException.class, () -> index.questions().connect(x, y, false));
      assertThrows(
          CancellationException.class,
          () -> relations.related(List.of(x), null, 1, OptionalDouble.empty()));
    } finally {
      Thread.interrupted();
    }
  }

  @Test
  void manyMatchesAreMeasuredAsFewAre() throws Exception {
    Fixture fixture = new Fixture(folder, false);
    IndexBuilder builder = fixture.builder;
    builder.pageRankSettings(0.85, false);
    Random random = new Random(1);
    for (int node = 0; node < 6000; node++) {
      builder.link(builder.number("page " + node), builder.number("hub"), 1);
      builder.link(
          builder.number("page " + node), builder.number("page " + random.nextInt(6000)), 1);
    }
    builder.link(builder.number("start"), builder.number("via"), 1);
    builder.link(builder.number("via"), builder.number("page 999"), 1);
    try (SearchIndex index = fixture.open()) {
      Graph graph = index.questions().graph();
      for (int start : new int[] {index.node("hub").number(), 7}) {
        CommonNeighbours few = new CommonNeighbours(graph, start, 1);
        CommonNeighbours many = new CommonNeighbours(graph, start, graph.size());
        for (int node = 1; node < graph.size(); node++) {
          assertThat(many.value(node)).isCloseTo(few.value(node), within(1e-4));
        }
      }
      assertThat(
              Fixture.names(
                  index.search(
                      "page", List.of(index.node("start")), Signals.DEFAULT_WEIGHTS, 0, 1)))
          .containsExactly("page 999");
    }
  }
}
