package io.girank.tests.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.girank.api.Job;
import io.girank.api.Result;
import io.girank.api.Runner;
import io.girank.api.event.Listener;
import io.girank.api.event.Progress;
import io.girank.driver.runtime.Cleanup;
import io.girank.engine.BadInputException;
import io.girank.engine.JobFailedException;
import io.girank.engine.ranking.Convergence;
import io.girank.pagerank.PageRank;
import io.girank.tests.Inputs;
import io.girank.tests.released.Release;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** However a call ends, it leaves nothing behind, and the next job gets its turn. */
@Timeout(120)
class ClosingTest {
  private final Runner runner = Runner.embedded();
  @TempDir Path folder;

  @AfterEach
  void close() {
    runner.close();
  }

  private Job job(int iterations, Progress.Stage stage, Runnable action) {
    return Job.of(PageRank.ALGORITHM, Inputs.links(folder, "a>b").toString())
        .with(Convergence.ITERATIONS, iterations)
        .listener(
            new Listener() {
              @Override
              public void progress(Progress progress) {
                if (progress.stage() == stage) {
                  action.run();
                }
              }
            });
  }

  @Test
  void closingStopsTheRunningJobAndWaitsForItsCleanUp() throws Exception {
    Path output = folder.resolve("out");
    CountDownLatch computing = new CountDownLatch(1);
    Job endless =
        job(100_000_000, Progress.Stage.COMPUTING, computing::countDown).output(output.toString());
    FutureTask<Result> running = new FutureTask<>(() -> runner.run(endless));
    new Thread(running).start();
    computing.await();

    runner.close();

    assertThat(output).doesNotExist();
    assertThatThrownBy(running::get)
        .hasCauseInstanceOf(JobFailedException.class)
        .hasMessageContaining("closed");
    try (Runner next = Runner.embedded()) {
      assertThat(next.run(job(1, Progress.Stage.ENDED, () -> {})).nodes()).isEqualTo(2);
    }
  }

  @Test
  void aListenerMayCloseTheRunner() {
    assertThatThrownBy(() -> runner.run(job(100_000_000, Progress.Stage.COMPUTING, runner::close)))
        .isInstanceOf(JobFailedException.class);
    assertThat(Thread.interrupted()).isFalse();
  }

  @Test
  void anErrorInOneStepOfACleanUpSkipsNoOther() {
    StringBuilder undone = new StringBuilder();
    try (Cleanup cleanup = new Cleanup()) {
      cleanup.add(() -> undone.append("first"));
      cleanup.add(
          () -> {
            throw new NoClassDefFoundError("on purpose");
          });
    }
    assertThat(undone).hasToString("first");
  }

  @Test
  void aFailedOpenLeavesNoTemporaryFolder() throws IOException {
    String result = Release.copy("pagerank", folder).toString();
    List<Path> before = temporaryFolders();
    for (int i = 0; i < 20; i++) {
      assertThatThrownBy(() -> runner.open(result, folder.resolve("absent").toString()))
          .isInstanceOf(BadInputException.class);
    }
    // Other tests make and remove a few meanwhile.
    assertThat(temporaryFolders()).hasSizeLessThan(before.size() + 10);
  }

  private static List<Path> temporaryFolders() throws IOException {
    try (Stream<Path> files = Files.list(Path.of(System.getProperty("java.io.tmpdir")))) {
      return files.filter(file -> file.getFileName().toString().startsWith("girank-")).toList();
    }
  }
}
