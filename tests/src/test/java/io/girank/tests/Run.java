package io.girank.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.girank.driver.Girank;
import io.girank.driver.console.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One girank command and what came of it. */
public record Run(int status, String out, String err) {
  /** Runs a command in this JVM, which takes a fraction of the launcher's time. */
  public static Run girank(Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8), false, false);
    int status = Girank.run(terminal, words(arguments).toArray(String[]::new));
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Arguments as text; a list stands for its elements. */
  public static List<String> words(Object... arguments) {
    return Stream.of(arguments)
        .flatMap(
            word -> word instanceof List<?> list ? words(list.toArray()).stream() : Stream.of(word))
        .map(Object::toString)
        .toList();
  }

  /** This run, which must have ended with status 0. */
  public Run ok() {
    assertThat(status).as(err).isZero();
    return this;
  }

  /**
   * Asserts status 2, no result, and a last line with no stack trace that has all {@code words}.
   */
  public void refused(String... words) {
    ended(2, words);
    assertThat(out).isEmpty();
    assertThat(err).doesNotContain("Exception");
  }

  /** The same for status 1. */
  public void failed(String... words) {
    ended(1, words);
  }

  private void ended(int expected, String... words) {
    assertThat(status).as(err).isEqualTo(expected);
    assertThat(err).doesNotContain("\tat ");
    assertThat(err.lines().reduce("", (earlier, later) -> later))
        .startsWith("girank: ")
        .contains(words);
  }

  /**
   * Asserts the result of {@code other}: a ranking's scores within 1e-12, anything else exactly.
   */
  public void isLike(Run other) {
    if (other.ok().out.startsWith("rank\t")) {
      hasScores(other.scores(), 1e-12);
    } else {
      assertThat(ok().out).isNotEmpty().isEqualTo(other.out);
    }
  }

  /** The rows below the header. */
  public List<List<String>> rows() {
    return ok().out.lines().skip(1).map(line -> List.of(line.split("\t", -1))).toList();
  }

  /** A ranking's scores in printed order, by name or by {@code kind:name}. */
  public Map<String, Double> scores() {
    boolean kinds = out.startsWith("rank\tkind\t");
    Map<String, Double> scores = new LinkedHashMap<>();
    for (List<String> row : rows()) {
      assertThat(
              scores.put(
                  kinds ? row.get(1) + ":" + row.get(2) : row.get(1),
                  Double.valueOf(row.get(kinds ? 3 : 2))))
          .as("a node printed twice")
          .isNull();
    }
    return scores;
  }

  /** Asserts that the ranking has exactly these nodes, with these scores. */
  public void hasScores(Map<String, Double> expected, double tolerance) {
    assertThat(scores().keySet()).containsExactlyInAnyOrderElementsOf(expected.keySet());
    includesScores(expected, tolerance);
  }

  public void includesScores(Map<String, Double> expected, double tolerance) {
    Map<String, Double> scores = scores();
    expected.forEach(
        (name, score) -> assertThat(scores.get(name)).as(name).isCloseTo(score, within(tolerance)));
  }
}
