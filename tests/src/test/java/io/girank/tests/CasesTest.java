package io.girank.tests;

import static io.girank.tests.Run.girank;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Maps;
import io.girank.engine.algorithm.InputKind;
import io.girank.engine.name.Span;
import io.girank.engine.option.Option;
import io.girank.input.InputOptions;
import io.girank.input.parse.LinkSink;
import io.girank.input.plan.InputPiece;
import io.girank.input.plan.InputPlan;
import io.girank.input.read.PieceReaders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Small files as other tools write them, each with its right scores. */
class CasesTest {
  private static final Path CASES = Inputs.ROOT.resolve("tests/src/test/resources/cases");

  static Stream<Arguments> cases() throws IOException {
    List<String> rows = new ArrayList<>(Files.readAllLines(CASES.resolve("cases.tsv")));
    rows.addAll(Files.readAllLines(CASES.resolve("more.tsv")));
    return rows.stream()
        .filter(row -> !row.startsWith("case\t"))
        .map(row -> Arguments.of((Object[]) row.split("\t")));
  }

  /**
   * These run as jobs. The rest are only read, and scored here, which takes a hundredth of the
   * time.
   */
  private static final Set<String> AS_JOBS =
      Set.of("commoncrawl", "json-ld", "metis-weights", "zotero");

  @ParameterizedTest(name = "{0}: {1}")
  @MethodSource("cases")
  void isReadRightOrRefusedWithThePathThatReadsIt(
      String name, String arguments, String names, String must) throws IOException {
    List<String> words = new ArrayList<>(List.of(arguments.split(" ")));
    words.set(1, CASES.resolve(name).resolve(words.get(1)).toString());

    Map<String, Double> scores = AS_JOBS.contains(name) ? ofJob(words, must) : ofReaders(words);
    Map<String, Double> right =
        new Run(
                0,
                Files.readAllLines(CASES.resolve(name).resolve("right.tsv")).stream()
                    .map(row -> "rank\t" + row + "\n")
                    .collect(Collectors.joining()),
                "")
            .scores();
    if (names.equals("exact")) {
      assertThat(scores)
          .containsOnlyKeys(right.keySet())
          .allSatisfy((node, score) -> assertThat(score).isCloseTo(right.get(node), within(1e-6)));
    } else {
      assertThat(sorted(scores)).containsExactly(sorted(right), within(1e-6));
    }
  }

  private static Map<String, Double> ofJob(List<String> words, String must) {
    words.addAll(List.of("--top", "all", "--tolerance", "1e-8", "--max-iterations", "1000"));
    Run run = girank(words);
    if (run.status() == 2 && must.equals("read or refuse")) {
      words.set(1, run.err().replaceFirst("(?s).* as in (\\S+),.*", "$1"));
      run = girank(words);
    }
    assertThat(run.err()).containsPattern("Read .* as .*; first (link|assignment): ");
    return run.scores();
  }

  private static Map<String, Double> ofReaders(List<String> words) throws IOException {
    Configuration conf = new Configuration(false);
    InputOptions.STRICT.set(conf, "true");
    words.stream().skip(2).forEach(flag -> conf.set(Option.KEY_PREFIX + flag.substring(2), "true"));
    boolean links = words.get(0).equals("pagerank");
    InputPlan plan =
        InputPlan.of(conf, links ? InputKind.LINKS : InputKind.ASSIGNMENTS, List.of(words.get(1)));
    Graph graph = new Graph(new HashMap<>(), plan.mergesDuplicates());
    Set<List<String>> assignments = new HashSet<>();
    PieceReaders readers = new PieceReaders(conf);
    for (InputPiece piece : plan.pieces(2)) {
      (links
              ? readers.links(piece, graph)
              : readers.assignments(
                  piece,
                  (user, tag, resource) ->
                      assignments.add(
                          List.of("user:" + user, "tag:" + tag, "resource:" + resource))))
          .readAndClose();
    }
    // Adapted PageRank is each node's share of all assignments.
    return links
        ? graph.pageRank()
        : assignments.stream()
            .flatMap(List::stream)
            .collect(
                Collectors.toMap(
                    node -> node, node -> 1.0 / (3 * assignments.size()), Double::sum));
  }

  /** The weight of each link, by source and target. */
  private record Graph(Map<String, Map<String, Double>> links, boolean merges) implements LinkSink {
    @Override
    public void node(Span name) {
      links.putIfAbsent(name.toString(), new HashMap<>());
    }

    @Override
    public void link(Span source, Span target, double weight) {
      node(source);
      node(target);
      links
          .get(source.toString())
          .merge(target.toString(), weight, merges ? Math::max : Double::sum);
    }

    Map<String, Double> pageRank() {
      Map<String, Double> scores = Maps.toMap(links.keySet(), node -> 1.0 / links.size());
      for (int step = 0; step < 200; step++) {
        Map<String, Double> next = new HashMap<>();
        scores.forEach(
            (node, score) -> {
              double out = links.get(node).values().stream().mapToDouble(weight -> weight).sum();
              links
                  .get(node)
                  .forEach(
                      (target, weight) ->
                          next.merge(target, 0.85 * score * weight / out, Double::sum));
            });
        double rest = 1 - next.values().stream().mapToDouble(score -> score).sum();
        scores =
            Maps.toMap(links.keySet(), node -> next.getOrDefault(node, 0.0) + rest / links.size());
      }
      return scores;
    }
  }

  private static double[] sorted(Map<String, Double> scores) {
    return scores.values().stream().mapToDouble(score -> score).sorted().toArray();
  }
}
