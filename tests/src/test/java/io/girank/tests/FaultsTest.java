package io.girank.tests;

import static io.girank.tests.Run.girank;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Embedded runs in processes of their own, which are killed, stopped and starved. */
@Tag("slow")
class FaultsTest {
  private static final int FOR_EVER = 1_000_000;

  @TempDir Path folder;

  private static boolean hasCheckpoint(Path output, String supersteps) {
    String[] names = output.resolve("_girank-work/checkpoints").toFile().list();
    return names != null
        && Stream.of(names).anyMatch(name -> name.matches(supersteps + "\\.whole.*"));
  }

  private static boolean hasStartedAJob(Launch launch) throws IOException {
    try (Stream<Path> sessions = Files.list(launch.temporaryFolder())) {
      return sessions.anyMatch(session -> Files.exists(session.resolve("_girank.log")));
    }
  }

  /** A folder with an earlier result, which {@link #assertUntouched} finds again. */
  private Path earlierResult() {
    Path output = folder.resolve("out");
    girank("pagerank", Inputs.links(folder, "x>y"), "--iterations", 1, "-o", output).ok();
    return output;
  }

  private static void assertUntouched(Path output) {
    assertThat(Inputs.runJson(output).path("nodes").asInt()).isEqualTo(2);
    assertThat(output.resolve("_SUCCESS")).exists();
    assertThat(output.resolve("_girank-work")).doesNotExist();
  }

  @Test
  void aKilledDriverIsResumedFromItsCheckpoint() throws Exception {
    Path output = folder.resolve("out");
    List<String> job =
        Run.words(
            "pagerank",
            Inputs.links(folder, "a>b b>c c>a d>a"),
            "--iterations",
            250,
            "--damping",
            0.999);
    try (Launch first = Launch.girank(folder, job, "-o", output, "--checkpoint-every", 5)) {
      first.await(() -> hasCheckpoint(output, "\\d\\d+"));
      girank(job, "-o", output, "--resume").refused("still going");
    }
    assertThat(output.resolve("_SUCCESS")).doesNotExist();

    girank(job, "-o", output, "--resume").isLike(girank(job));
    assertThat(Inputs.runJson(output).path("resumed_from_superstep").asInt())
        .isGreaterThanOrEqualTo(10);
  }

  @Test
  void controlCLeavesOnlyTheCheckpoints() throws Exception {
    Path output = folder.resolve("out");
    try (Launch launch =
        Launch.girank(
            folder,
            "pagerank",
            Inputs.links(folder, "a>b"),
            "--iterations",
            FOR_EVER,
            "-o",
            output,
            "--checkpoint-every",
            5)) {
      launch.await(() -> hasCheckpoint(output, "\\d+"));
      Run run = launch.interrupt();
      assertThat(run.status()).isGreaterThan(128);
      assertThat(run.err()).contains("--resume").doesNotContain("Exception");
      assertThat(launch.temporaryFolder()).isEmptyDirectory();
    }
    assertThat(output.toFile().list()).containsExactly("_girank-work");
  }

  @Test
  void controlCLeavesAnEarlierResultAsItWas() throws Exception {
    Path output = earlierResult();
    try (Launch launch =
        Launch.girank(
            folder,
            "pagerank",
            Inputs.links(folder, "a>b b>c"),
            "--iterations",
            FOR_EVER,
            "-o",
            output,
            "--overwrite")) {
      launch.await(() -> hasStartedAJob(launch));
      assertThat(launch.interrupt().err()).isEmpty();
      assertThat(launch.temporaryFolder()).isEmptyDirectory();
    }
    assertUntouched(output);
  }

  @Test
  void aTerminalShowsTheBytesReadAndControlCThenLeavesNothing() throws Exception {
    ByteArrayOutputStream stream = new ByteArrayOutputStream();
    try (OutputStream out = new BZip2CompressorOutputStream(stream)) {
      out.write(("source-".repeat(100) + "\ttarget\n").repeat(1000).getBytes(UTF_8));
    }
    Path links = folder.resolve("long.bz2");
    try (OutputStream out = Files.newOutputStream(links)) {
      for (int i = 0; i < 20_000; i++) {
        stream.writeTo(out);
      }
    }
    Path output = folder.resolve("out");
    Map<String, String> terminal = Map.of("GIRANK_OPTS", "-Dgirank.terminal.err=true");
    try (Launch launch =
        new Launch(folder, terminal, Launch.INSTALLED, "pagerank", links, "-o", output)) {
      launch.await(() -> launch.errSoFar().contains("reading: "));
      assertThat(launch.interrupt().err()).endsWith("\r\033[K");
      assertThat(launch.temporaryFolder()).isEmptyDirectory();
    }
    assertThat(output).doesNotExist();
  }

  @Test
  void twoRunsAtOnceBothSucceed() throws Exception {
    List<String> job = Run.words("pagerank", Inputs.links(folder, "a>b c>b"), "--iterations", 60);
    try (Launch one = Launch.girank(folder, job);
        Launch other = Launch.girank(folder, job)) {
      for (Launch launch : List.of(one, other)) {
        launch.end().hasScores(Map.of("a", 0.212766, "b", 0.574468, "c", 0.212766), 1e-6);
        assertThat(launch.temporaryFolder()).isEmptyDirectory();
      }
    }
  }

  @Test
  void aZooKeeperThatDoesNotAnswerIsNamed() throws IOException {
    Path output = earlierResult();
    try (ServerSocket mute = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      girank(
              "pagerank",
              Inputs.links(folder, "a>b b>c"),
              "-Dgiraph.zkList=127.0.0.1:" + mute.getLocalPort(),
              "-o",
              output,
              "--overwrite")
          .failed("ZooKeeper", "does not answer");
    }
    assertUntouched(output);
  }

  @ParameterizedTest
  @ValueSource(strings = {"blocks", "nodes"})
  void aGraphTooLargeForTheHeapSaysHowToGiveItMore(String layout) throws Exception {
    Path output = earlierResult();
    Path links = Inputs.tooLargeFor96Megabytes(folder);
    new Launch(
            folder,
            Map.of("GIRANK_HEAP", "96m"),
            Launch.INSTALLED,
            "pagerank",
            links,
            "--layout",
            layout,
            "-o",
            output,
            "--overwrite")
        .end()
        .failed("out of memory", "GIRANK_HEAP=");
    assertUntouched(output);
  }

  @Test
  void aSmallArchiveOfAHugeLineIsRefusedInASmallHeap() throws Exception {
    ByteArrayOutputStream member = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(member)) {
      out.write("a".repeat(16 << 20).getBytes(UTF_8));
    }
    Path archive = folder.resolve("line.gz");
    try (OutputStream out = Files.newOutputStream(archive)) {
      for (int i = 0; i < 64; i++) {
        member.writeTo(out);
      }
    }
    new Launch(folder, Map.of("GIRANK_HEAP", "256m"), Launch.INSTALLED, "pagerank", archive)
        .end()
        .refused("line.gz", "line");
  }

  @Test
  void anOutputThatCannotBeWrittenIsNamed() {
    Path links = Inputs.links(folder, "a>b");
    girank("pagerank", links, "-o", links.resolve("below-a-file")).failed("cannot be written");
  }

  @Test
  void aDiskThatFillsDuringTheJobLeavesTheEarlierResult() throws Exception {
    Path output = earlierResult();
    String chain =
        IntStream.range(0, 120_000)
            .mapToObj(i -> i + ">" + (i + 1))
            .collect(Collectors.joining(" "));
    // No file may pass 1.5 MB, which only the result would.
    new Launch(
            folder,
            Map.of("GIRANK_CDS", "off"),
            "bash",
            "-c",
            "ulimit -f 1500; exec \"$@\"",
            "bash",
            Launch.INSTALLED,
            "pagerank",
            Inputs.links(folder, chain),
            "--iterations",
            1,
            "--threads",
            1,
            "-o",
            output,
            "--overwrite")
        .end()
        .failed("cannot be written", "too large");
    assertUntouched(output);
  }
}
