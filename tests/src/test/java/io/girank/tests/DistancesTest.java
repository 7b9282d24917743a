package io.girank.tests;

import static io.girank.tests.Run.girank;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Seed distances, against a plain breadth-first search and published answers. */
class DistancesTest {
  @TempDir Path folder;

  private static List<String> seeds(Run run) {
    return Stream.of(run.ok().out().lines().findFirst().orElseThrow().split("\t")).skip(1).toList();
  }

  private static Map<String, Integer> search(
      String seed, List<List<String>> links, String direction) {
    Map<String, Integer> hops = new HashMap<>(Map.of(seed, 0));
    for (Queue<String> queue = new ArrayDeque<>(List.of(seed)); !queue.isEmpty(); ) {
      String node = queue.remove();
      for (List<String> link : links) {
        for (int end = 0; end < 2; end++) {
          boolean followed =
              !direction.equals(end == 0 ? "in" : "out") && link.get(end).equals(node);
          if (followed && hops.putIfAbsent(link.get(1 - end), hops.get(node) + 1) == null) {
            queue.add(link.get(1 - end));
          }
        }
      }
    }
    return hops;
  }

  @ParameterizedTest
  @CsvSource({
    "blocks, 3, out, 99",
    "blocks, 3, in, 3",
    "blocks, 3, both, 99",
    "blocks, 1, out, 99",
    "blocks, 1, both, 3",
    "blocks, 1, in, 0",
    "nodes, 3, out, 4",
    "nodes, 3, in, 99",
    "nodes, 3, both, 2"
  })
  void randomGraphsAgreeWithBreadthFirstSearch(
      String layout, int blocks, String direction, int bound) {
    Random random = new Random(bound + direction.length());
    List<List<String>> links =
        Stream.generate(() -> List.of("n" + random.nextInt(200), "n" + random.nextInt(200)))
            .limit(300)
            .toList();
    Path file =
        Inputs.links(
            folder,
            links.stream().map(link -> String.join(">", link)).collect(Collectors.joining(" ")));
    Run run =
        girank(
            "distances",
            file,
            "--layout",
            layout,
            "--blocks",
            blocks,
            "--direction",
            direction,
            "--max-distance",
            bound,
            "--seeds",
            70,
            "--select",
            "random",
            "--top",
            "all");

    List<Map<String, Integer>> searches =
        seeds(run).stream().map(seed -> search(seed, links, direction)).toList();
    assertThat(searches).hasSize(70);
    List<List<String>> expected =
        links.stream()
            .flatMap(List::stream)
            .distinct()
            .sorted()
            .map(
                node ->
                    Stream.concat(
                            Stream.of(node),
                            searches.stream()
                                .map(hops -> hops.getOrDefault(node, 999))
                                .map(hop -> hop > bound ? "-1" : hop.toString()))
                        .toList())
            .toList();
    assertThat(run.rows()).isEqualTo(expected);
  }

  @Test
  void selectionDoesNotDependOnLayoutOrBlocks() {
    Path file = Inputs.links(folder, "a>hub b>hub hub>c c>d d>c e>f");
    assertThat(seeds(girank("distances", file, "--seeds", 3))).containsExactly("c", "hub", "d");
    assertThat(seeds(girank("distances", file, "--seeds", 3, "--layout", "nodes")))
        .containsExactly("c", "hub", "d");
    List<Object> random = List.of("distances", file, "--seeds", 4, "--select", "random");
    assertThat(seeds(girank(random, "--blocks", 5)))
        .isEqualTo(seeds(girank(random, "--layout", "nodes")))
        .isNotEqualTo(seeds(girank(random, "--random-seed", 1)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"blocks", "nodes"})
  void seedsGoByTheNumberOfLinksAndNotTheirWeight(String layout) {
    Path file = Inputs.links(folder, "heavy>a>100 hub>a>0.1 hub>b>0.1 hub>c>0.1");
    assertThat(
            seeds(
                girank(
                    "distances", file, "--seeds", 1, "-Dgirank.weighted=true", "--layout", layout)))
        .containsExactly("hub");
  }

  @Test
  void namedSeedsKeepTheirOrderAndTheSummaryGivesCoverage() {
    Path file = Inputs.links(folder, "a>b b>c x,y>z");
    Run run = girank("distances", file, "--seed", "x,y", "--seed-file", Inputs.file(folder, "b\n"));
    assertThat(run.ok().out())
        .isEqualTo("name\tx,y\tb\na\t-1\t-1\nb\t-1\t0\nc\t-1\t1\nx,y\t0\t-1\nz\t1\t-1\n");
    assertThat(run.err()).contains("80.0% of nodes reached");
    girank("distances", file, "--seed", "absent").refused("--seed 'absent'");
  }

  @Test
  void aLongChainHitsNoLimitAndTakesFewSuperstepsUnlessItIsCutIntoBlocks() throws IOException {
    String chain =
        IntStream.range(1, 600)
            .mapToObj(i -> "n" + (i - 1) + ">n" + i)
            .collect(Collectors.joining(" "));
    List<Object> job =
        List.of(
            "distances",
            Inputs.links(folder, chain),
            "--seed",
            "n0",
            "--max-distance",
            "all",
            "--top",
            "all");
    Run whole = girank(job, "-o", folder.resolve("whole"));
    assertThat(whole.rows()).contains(List.of("n599", "599"), List.of("n256", "256"));
    girank(job, "--blocks", 2, "-o", folder.resolve("cut")).isLike(whole);

    assertThat(fact("whole", "iterations")).isEqualTo(fact("cut", "iterations")).isEqualTo(599);
    assertThat(fact("whole", "reached")).isEqualTo(600);
    assertThat(fact("whole", "supersteps")).isLessThan(10);
    assertThat(fact("cut", "supersteps")).isGreaterThan(600);
  }

  private int fact(String run, String name) throws IOException {
    return new ObjectMapper()
        .readTree(folder.resolve(run).resolve("run.json").toFile())
        .required(name)
        .asInt();
  }

  @Test
  void fourThousandSeedsWork() {
    String star =
        IntStream.range(0, 4200).mapToObj(i -> "hub>n" + i).collect(Collectors.joining(" "));
    List<List<String>> rows =
        girank(
                "distances",
                Inputs.links(folder, star),
                "--seeds",
                4096,
                "--direction",
                "both",
                "--top",
                2)
            .rows();
    assertThat(Collections.frequency(rows.get(0), "1")).isEqualTo(4095);
    assertThat(Collections.frequency(rows.get(1), "2")).isEqualTo(4094);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "out | [537, 1, 74, 1201, 2141, 554, 76, 7, 1]",
        "in | [7, 1, 183, 2153, 2217, 31]",
        "both | [3, 1, 226, 3557, 802, 3]"
      })
  void wikispeediaNodesByDistanceFromSun(String direction, String unreachedThenPerHop) {
    Run run =
        girank(
            "distances",
            Inputs.real("wikispeedia/links.tsv"),
            "--seed",
            "Sun",
            "--max-distance",
            "all",
            "--direction",
            direction,
            "--top",
            "all");
    Map<Integer, Long> counts =
        run.rows().stream()
            .collect(
                Collectors.groupingBy(
                    row -> Integer.valueOf(row.get(1)), TreeMap::new, Collectors.counting()));
    assertThat(counts.values()).hasToString(unreachedThenPerHop);
  }

  @Test
  void graphalytics() throws IOException {
    Run run =
        girank(
            "distances",
            Inputs.real("graphalytics/bfs-input"),
            "--format",
            "adjacency",
            "--seed",
            1,
            "--max-distance",
            "all",
            "--top",
            "all");
    assertThat(
            run.rows().stream()
                .map(row -> String.join(" ", row).replace(" -1", " " + Long.MAX_VALUE)))
        .containsExactlyInAnyOrderElementsOf(
            Files.readAllLines(Inputs.real("graphalytics/bfs-output")));
  }
}
