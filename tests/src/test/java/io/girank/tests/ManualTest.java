package io.girank.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs the manual's {@code console} blocks. A page's commands run in order, and share one scratch
 * folder.
 */
@Tag("slow")
class ManualTest {
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:|#)([^)#]+)");

  static Stream<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Inputs.ROOT.resolve("docs"))) {
      return Stream.concat(
          Stream.of(Inputs.ROOT.resolve("README.md")),
          docs.filter(file -> file.toString().endsWith(".md")).sorted().toList().stream());
    }
  }

  /** The page that starts servers is left to {@code LiveSiteTest}. */
  static Stream<Path> pagesWithExamples() throws IOException {
    return pages()
        .filter(page -> !page.endsWith("live-site.md"))
        .filter(
            page ->
                org.assertj.core.util.Files.contentOf(page.toFile(), UTF_8).contains("```console"));
  }

  @ParameterizedTest
  @MethodSource("pagesWithExamples")
  void examplesPrintWhatThePageShows(Path page, @TempDir Path scratch)
      throws IOException, InterruptedException {
    List<ManualExample> examples = ManualExample.in(Files.readString(page));
    assertThat(examples).isNotEmpty();
    for (ManualExample example : examples) {
      example.check(run(example.command(), scratch));
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(Path page) throws IOException {
    assertThat(
            LINK.matcher(Files.readString(page))
                .results()
                .map(link -> page.resolveSibling(link.group(1))))
        .allSatisfy(target -> assertThat(target).exists());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a 0.0... b 7",
        "a 0.012...",
        "a ...",
        "...b 7",
        "a 0.012...\n...",
        "a 0.013... b 7"
      })
  void anExampleMustPinEveryLineAndTheLeadingDigits(String vague) {
    String printed = "a\t0.0125\nb\t7\n";
    new ManualExample("command", "a  0.012...\nb  ...").check(printed);
    assertThatThrownBy(() -> new ManualExample("command", vague).check(printed))
        .isInstanceOf(AssertionError.class);
  }

  private static String run(String command, Path scratch) throws IOException, InterruptedException {
    Path errors = scratch.resolve("errors");
    ProcessBuilder shell =
        new ProcessBuilder(
            "bash",
            "-o",
            "pipefail",
            "-c",
            command
                .replace("./girank", Inputs.ROOT.relativize(Launch.INSTALLED).toString())
                .replace("/tmp/girank-demo", scratch.toString()));
    // For runs this short, the optimising compiler only takes a core away.
    shell.environment().putIfAbsent("GIRANK_OPTS", "-XX:TieredStopAtLevel=1");
    Process process = shell.directory(Inputs.ROOT.toFile()).redirectError(errors.toFile()).start();
    process.getOutputStream().close();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(command + "\n" + Files.readString(errors)).isZero();
    return printed;
  }
}
