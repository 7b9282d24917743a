package io.girank.search;

import static io.girank.search.Fixture.find;
import static io.girank.search.Fixture.names;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Sets;
import io.girank.engine.BadInputException;
import io.girank.search.score.Hit;
import io.girank.search.score.SearchResults;
import io.girank.search.score.Signals;
import io.girank.search.store.Node;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How the four signals order the matches. */
class RankingTest {
  @TempDir Path folder;

  @Test
  void aWholeTitleBeatsAnyRank() throws IOException {
    Map<String, Double> ranks = new HashMap<>(Map.of("Otter", 0.001, "Otter_Creek_Bridge", 0.9));
    IntStream.range(0, 990).forEach(i -> ranks.put("page" + i, 1e-4));
    try (SearchIndex index = new Fixture(folder, false).ranks(ranks).open()) {
      assertThat(find(index, "otter")).containsExactly("Otter", "Otter_Creek_Bridge");
    }
  }

  @Test
  void rankOrdersEqualMatchesAndNamesOrderTies() throws IOException {
    try (SearchIndex index =
        new Fixture(folder, false)
            .ranks(Map.of("elm_c", 0.2, "elm_d", 0.4, "elm_a", 0.2, "elm_b", 0.2))
            .open()) {
      assertThat(find(index, "elm")).containsExactly("elm_d", "elm_a", "elm_b", "elm_c");
      assertThat(names(index.search("elm", List.of(), Signals.weights(List.of("rank=0")), 0, 2)))
          .containsExactly("elm_a", "elm_b");
    }
  }

  @Test
  void eachServicesSharesAreDividedByItsMaximumAndAdded() throws IOException {
    Fixture fixture = new Fixture(folder, false).titles("elm a", "elm b", "elm c");
    fixture.builder.shares("elm a", new double[] {1000, 0, 0});
    fixture.builder.shares("elm b", new double[] {500, 4, 0});
    fixture.builder.shares("absent", new double[] {1, 1, 0});
    try (SearchIndex index = fixture.open()) {
      assertThat(index.search("elm", List.of(), Signals.DEFAULT_WEIGHTS, 0, 9).hits())
          .extracting(hit -> hit.parts().shares())
          .containsExactly(1.5, 1.0, 0.0);
      assertThat(fixture.warnings).singleElement().asString().contains("Share counts", "1 of 3");
    }
  }

  @Test
  void theLastOfThousandsOfMatchesWinsByClosenessAndTheStartIsNoHit() throws Exception {
    Map<String, Double> ranks = new HashMap<>(Map.of("elm_start", 0.5, "elm_zz", 1e-9));
    Map<String, List<Integer>> hops =
        new HashMap<>(Map.of("elm_start", List.of(1, -1), "elm_zz", List.of(1, -1)));
    for (int i = 0; i < 3000; i++) {
      ranks.put("elm_" + i, 1e-4);
      hops.put("elm_" + i, List.of(2, 1));
    }
    try (SearchIndex index = new Fixture(folder, false).ranks(ranks).distances("2", hops).open()) {
      assertThat(names(index.search("elm", List.of(), Signals.DEFAULT_WEIGHTS, 0, 9999)))
          .startsWith("elm_start")
          .endsWith("elm_zz");
      SearchResults near =
          index.search("elm", List.of(index.node("elm_start")), Signals.DEFAULT_WEIGHTS, 0, 1);
      assertThat(names(near)).containsExactly("elm_zz");
      assertThat(near.total()).isEqualTo(3001);
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 1", "64, 2, 2", "65, 3, 3", "130, all, 599", "4096, 2, 2"})
  void closenessAgreesWithPlainArithmeticOnTheVectors(int seeds, String bound, int most)
      throws Exception {
    Random random = new Random(seeds);
    Map<String, List<Integer>> hops =
        new TreeMap<>(Map.of("elm far", Collections.nCopies(seeds, -1)));
    for (int i = 0; i < 25; i++) {
      double reached = Math.pow(random.nextDouble(), 3);
      hops.put(
          "elm " + i,
          Stream.generate(() -> random.nextDouble() < reached ? random.nextInt(most + 1) : -1)
              .limit(seeds)
              .toList());
    }
    try (SearchIndex index = new Fixture(folder, false).distances(bound, hops).open()) {
      for (String from : hops.keySet()) {
        List<Hit> all =
            index.search("elm", List.of(index.node(from)), Signals.DEFAULT_WEIGHTS, 0, 99).hits();
        assertThat(all).hasSize(25);
        assertThat(
                index
                    .search("elm", List.of(index.node(from)), Signals.DEFAULT_WEIGHTS, 0, 3)
                    .hits())
            .isEqualTo(all.subList(0, 3));
        for (Hit hit : all) {
          List<Integer> a = hops.get(from);
          List<Integer> b = hops.get(hit.node().name());
          int[] both =
              IntStream.range(0, seeds).filter(s -> a.get(s) >= 0 && b.get(s) >= 0).toArray();
          assertThat(hit.closeness().hops())
              .isEqualTo(IntStream.of(both).map(s -> a.get(s) + b.get(s)).min().orElse(-1));
          assertThat(hit.closeness().sharedSeeds())
              .isEqualTo(IntStream.of(both).filter(s -> a.get(s) <= 1 && b.get(s) <= 1).count());
          assertThat(hit.parts().closeness())
              .isCloseTo(closeness(a, b, hit.closeness().hops()), within(1e-12));
        }
      }
    }
  }

  /** The manual's formula, for seeds of equal degree. */
  private static double closeness(List<Integer> a, List<Integer> b, int hops) {
    if (hops < 0) {
      return 0;
    }
    double shared = Sets.intersection(seedsWithin(1, a), seedsWithin(1, b)).size();
    double cosine =
        shared == 0 ? 0 : shared / Math.sqrt(seedsWithin(1, a).size() * seedsWithin(1, b).size());
    double both = Sets.intersection(seedsWithin(2, a), seedsWithin(2, b)).size();
    double jaccard = both == 0 ? 0 : both / Sets.union(seedsWithin(2, a), seedsWithin(2, b)).size();
    return 1.25 * Math.log(1 + cosine / 0.03) + jaccard + 0.25 / Math.max(1, hops);
  }

  private static Set<Integer> seedsWithin(int limit, List<Integer> hops) {
    return IntStream.range(0, hops.size())
        .filter(seed -> hops.get(seed) >= 0 && hops.get(seed) <= limit)
        .boxed()
        .collect(Collectors.toSet());
  }

  @Test
  void aSharedSeedCountsByOneOverItsDegree() throws Exception {
    Fixture fixture = new Fixture(folder, false);
    fixture.builder.job(
        fixture.job(
            "distances",
            """
            "parameters": {"direction": "both", "max-distance": "2"},
            "seeds": ["hub", "small"], "seed_degrees": [9, 1]""",
            List.of("start\t1\t1", "elm by hub\t1\t-1", "elm by small\t-1\t1")));
    try (SearchIndex index = fixture.open()) {
      List<Hit> hits =
          index.search("elm", List.of(index.node("start")), Signals.DEFAULT_WEIGHTS, 0, 9).hits();
      assertThat(hits)
          .extracting(hit -> hit.node().name())
          .containsExactly("elm by small", "elm by hub");
      // The seeds have 9/10 and 1/10 of the start's weight. Each hit shares one of two, two hops
      // away.
      assertThat(hits.get(0).parts().closeness())
          .isCloseTo(1.25 * Math.log(1 + Math.sqrt(0.9) / 0.03) + 0.5 + 0.125, within(1e-12));
      assertThat(hits.get(1).parts().closeness())
          .isCloseTo(1.25 * Math.log(1 + Math.sqrt(0.1) / 0.03) + 0.5 + 0.125, within(1e-12));
    }
  }

  @Test
  void aTagCountsOncePerPersonAndUsersAreStartNodesButNoHits() throws Exception {
    Fixture fixture =
        new Fixture(folder, true)
            .distances("2", Map.of("user:jazz", List.of(0), "resource:user:jazz", List.of(1)));
    IntStream.range(0, 5).forEach(repeat -> fixture.builder.assignment("ana", "jazz", "a"));
    Stream.of("ana", "ben").forEach(user -> fixture.builder.assignment(user, "jazz", "b"));
    try (SearchIndex index = fixture.open()) {
      assertThat(find(index, "jazz"))
          .containsExactlyInAnyOrder("a", "b", "user:jazz")
          .containsSubsequence("b", "a");
      assertThat(index.node("user:jazz").user()).isTrue();
      assertThat(index.node("resource:user:jazz").user()).isFalse();
      assertThat(index.node("resource:b").tags()).containsExactly("jazz");
      assertThat(index.suggest("user:ja", 5))
          .extracting(Node::id)
          .containsExactlyInAnyOrder("user:jazz", "resource:user:jazz");
    }
  }

  @Test
  void aNodeIsNamedInFullOrByAUniqueLocalPartOrTitle() throws Exception {
    Fixture fixture =
        new Fixture(folder, false)
            .ranks(
                Map.of("http://a.org/Sun", 0.3, "http://b.org/Sun", 0.3, "http://a.org/Moon", 0.4));
    fixture.builder.label("http://a.org/Moon", "Earth's moon");
    fixture.builder.alias("http://a.org/Moon", "Luna");
    try (SearchIndex index = fixture.open()) {
      for (String name : List.of("http://a.org/Moon", "Moon", "earth's MOON", "Luna")) {
        assertThat(index.node(name).label()).isEqualTo("Earth's moon");
      }
      assertThatThrownBy(() -> index.node("Sun"))
          .hasMessageContainingAll("http://a.org/Sun", "http://b.org/Sun");
      assertThatThrownBy(() -> index.node("Mars")).hasMessageContaining("no node 'Mars'");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"speed=1", "text", "text=-1", "text=NaN", "rank=1e300", "=1"})
  void aWrongWeightIsRefused(String setting) {
    assertThatThrownBy(() -> Signals.weights(List.of(setting)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(setting);
  }
}
