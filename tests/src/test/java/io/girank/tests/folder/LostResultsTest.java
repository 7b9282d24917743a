package io.girank.tests.folder;

import static io.girank.tests.Run.girank;
import static org.assertj.core.api.Assertions.assertThat;

import io.girank.tests.Inputs;
import io.girank.tests.Launch;
import io.girank.tests.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The two ways to lose a finished result, through the command line alone. */
class LostResultsTest {
  @TempDir Path folder;

  @AfterEach
  void mend() {
    FaultyFileSystem.fails = change -> false;
  }

  private Launch endless(String command, Path output) throws Exception {
    Path links = Inputs.links(folder, "a>b b>c");
    List<String> endless = Run.words("--iterations", 100_000_000);
    Launch launch =
        Launch.girank(
            folder,
            switch (command) {
              case "index" -> Run.words(command, "-o", output, "--links", links, endless);
              case "sweep" ->
                  Run.words(
                      command,
                      "-o",
                      output,
                      "--vary",
                      "damping=0.5",
                      "--",
                      "pagerank",
                      links,
                      endless);
              default -> Run.words(command, "-o", output, links, endless);
            });
    launch.await(
        () -> Files.exists(output.resolve(command.equals("sweep") ? "runs" : "_girank-work")));
    return launch;
  }

  private List<String> quick(String command, Path output) {
    Path links = Inputs.links(folder, "x>y");
    return switch (command) {
      case "index" ->
          Run.words(command, "-o", output, "--overwrite", "--links", links, "--iterations", 1);
      case "sweep" ->
          Run.words(
              command,
              "-o",
              output,
              "--overwrite",
              "--vary",
              "iterations=1",
              "--",
              "pagerank",
              links);
      default -> Run.words(command, "-o", output, "--overwrite", links, "--iterations", 1);
    };
  }

  @ParameterizedTest
  @ValueSource(strings = {"pagerank", "index", "sweep"})
  void aSecondWriterIsToldWhoHoldsTheFolderUntilThatIsDead(String command) throws Exception {
    Path output = folder.resolve("out");
    try (Launch first = endless(command, output)) {
      girank(quick(command, output))
          .refused("girank " + command, "process " + first.handle().pid());
      girank("pagerank", Inputs.links(folder, "x>y"), "-o", output)
          .refused("process " + first.handle().pid());
    }
    Launch.girank(folder, quick(command, output)).end().ok();
    assertThat(output.toFile().list()).noneMatch(name -> name.contains("lock"));
  }

  @Test
  void aStoppedRunRemovesOnlyWhatItMade() throws Exception {
    Path output = folder.resolve("out");
    try (Launch first = endless("pagerank", output)) {
      Files.writeString(output.resolve("mine.txt"), "mine");
      first.interrupt();
    }
    assertThat(output.toFile().list()).containsExactly("mine.txt");
  }

  @Test
  void whatAKilledRunLeftNeedsNoOverwrite() throws Exception {
    Path output = folder.resolve("out");
    endless("pagerank", output).close();
    girank("pagerank", Inputs.links(folder, "x>y"), "--iterations", 1, "-o", output).ok();
  }

  @Test
  void aRenameThatFailsDuringOverwriteLosesNoResult() {
    Path output = folder.resolve("out");
    List<String> job = Run.words("pagerank", "--iterations", 1, FaultyFileSystem.FLAGS);
    girank(job, Inputs.links(folder, "x>y"), "-o", output).ok();
    Path links = Inputs.links(folder, "a>b b>c");
    FaultyFileSystem.fails = change -> change.equals("rename " + output.resolve("run.json"));
    girank(job, links, "-o", "faulty://" + output, "--overwrite").failed("on purpose");
    mend();
    girank(job, links, "--warm-start", output).ok();
    assertThat(Inputs.runJson(output).path("nodes").asInt()).isEqualTo(3);
  }

  @Test
  void aHolderOnAnotherMachineBlocksUntilItsClaimIsStale() throws IOException {
    Path output = Files.createDirectory(folder.resolve("out"));
    Path claim =
        Files.writeString(
            output.resolve("_girank-lock-1"), "pagerank\nana\ngateway\ngateway 7\n4242\n0\n");
    List<String> job =
        Run.words(
            "pagerank",
            Inputs.links(folder, "x>y"),
            "--iterations",
            1,
            FaultyFileSystem.FLAGS,
            "-o",
            "faulty://" + output);
    girank(job).refused("process 4242 of ana on gateway", "lapses");
    Files.setLastModifiedTime(claim, FileTime.from(Instant.now().minusSeconds(40)));
    girank(job).ok();
  }
}
