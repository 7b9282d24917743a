package io.girank.tests;

import static io.girank.tests.Run.girank;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

  @ParameterizedTest(name = "{0}: {1}")
  @MethodSource("cases")
  void isReadRightOrRefusedWithThePathThatReadsIt(
      String name, String arguments, String names, String must) throws IOException {
    List<String> words = new ArrayList<>(List.of(arguments.split(" ")));
    words.set(1, CASES.resolve(name).resolve(words.get(1)).toString());
    words.addAll(List.of("--top", "all", "--tolerance", "1e-8", "--max-iterations", "1000"));
    Run run = girank(words);
    if (run.status() == 2 && must.equals("read or refuse")) {
      words.set(1, run.err().replaceFirst("(?s).* as in (\\S+),.*", "$1"));
      run = girank(words);
    }
    Map<String, Double> right =
        new Run(
                0,
                Files.readAllLines(CASES.resolve(name).resolve("right.tsv")).stream()
                    .map(row -> "rank\t" + row + "\n")
                    .collect(Collectors.joining()),
                "")
            .scores();
    if (names.equals("exact")) {
      run.hasScores(right, 1e-6);
    } else {
      assertThat(sorted(run.scores())).containsExactly(sorted(right), within(1e-6));
    }
    assertThat(run.err()).containsPattern("Read .* as .*; first (link|assignment): ");
  }

  private static double[] sorted(Map<String, Double> scores) {
    return scores.values().stream().mapToDouble(score -> score).sorted().toArray();
  }
}
