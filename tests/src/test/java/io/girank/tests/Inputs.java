package io.girank.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.girank.engine.algorithm.Algorithm;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where tests get their input files. */
public final class Inputs {
  public static final Path ROOT = Path.of(System.getProperty("project.root"));

  private Inputs() {}

  /** Skips the test, or in CI fails it, unless what it needs is there. */
  public static void need(boolean present, String what) {
    if ("true".equals(System.getenv("CI"))) {
      assertThat(present).as(what + " must be present in CI").isTrue();
    }
    assumeTrue(present, what + " is absent");
  }

  /** A real data set, from the folder beside the checkout. */
  public static Path real(String name) {
    Path file = ROOT.resolveSibling("shared/data").resolve(name);
    need(Files.exists(file), file.toString());
    return file;
  }

  public static Path file(Path folder, String content) {
    try {
      return Files.writeString(Files.createTempFile(folder, "input", ""), content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** An edge list from links written as {@code "a>b c>b"}, or {@code "a>b>2"} with a weight. */
  public static Path links(Path folder, String links) {
    return file(folder, links.replace(' ', '\n').replace('>', '\t') + "\n");
  }

  public static Path tooLargeFor96Megabytes(Path folder) throws IOException {
    Stream<String> links =
        IntStream.range(0, 1_500_000)
            .mapToObj(
                i -> "a-rather-long-name-of-source-" + i + "\ta-rather-long-name-of-target-" + i);
    return Files.write(folder.resolve("large.tsv"), (Iterable<String>) links::iterator);
  }

  public static JsonNode runJson(Path output) {
    try {
      return new ObjectMapper().readTree(output.resolve("run.json").toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The flags without which an algorithm does not run, on a folksonomy with the tag t1 or on links.
   */
  public static List<String> neededFlags(Algorithm algorithm) {
    return switch (algorithm.name()) {
      case "folkrank" -> List.of("--prefer=tag:t1");
      case "distances" -> List.of("--seeds=3");
      case "path" -> List.of("* :: * (2).count()");
      default -> List.of();
    };
  }
}
