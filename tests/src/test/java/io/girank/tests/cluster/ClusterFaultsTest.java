package io.girank.tests.cluster;

import static io.girank.tests.Run.girank;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.girank.tests.Inputs;
import io.girank.tests.Launch;
import io.girank.tests.Run;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Jobs on the minicluster that lose a worker, memory, room or their user. */
@Tag("slow")
class ClusterFaultsTest {
  @TempDir static Path folder;
  private static Minicluster cluster;
  private static Path triples;

  @BeforeAll
  static void start() throws IOException {
    cluster = Minicluster.get();
    triples = Samples.triples(folder);
    cluster.put(triples, "links.nt.bz2");
  }

  @AfterEach
  void nothingIsLeftRunning() throws InterruptedException {
    cluster.awaitIdle();
  }

  private static boolean hasCheckpoint(String work) throws IOException {
    for (String name : cluster.list(work)) {
      if (name.startsWith("checkpoints")
          && cluster.list(work + "/" + name).stream()
              .anyMatch(file -> file.matches("\\d\\d\\.whole.*"))) {
        return true;
      }
    }
    return false;
  }

  @Test
  void aJobThatLostAWorkerGoesOnFromItsCheckpoint() throws Exception {
    List<String> flags = Run.words("--iterations", 60, "--damping", 0.99, "--top", "all");
    List<String> job =
        Run.words("pagerank", "links.nt.bz2", flags, "--workers", 2, "-o", "resumed");
    try (Launch launch = cluster.girank(folder, job, "--checkpoint-every", 10)) {
      launch.await(() -> hasCheckpoint("resumed/_girank-work"));
      assertThat(cluster.tasks("_m_000002_0"))
          .singleElement()
          .matches(ProcessHandle::destroyForcibly);
      Run run = launch.end();
      run.isLike(girank("pagerank", triples, flags));
      assertThat(run.err())
          .contains(
              "Worker 2 was killed",
              "yarn logs -applicationId application_",
              "Trying again (1 of 2)");
    }
    assertThat(
            new ObjectMapper()
                .readTree(cluster.read("resumed/run.json"))
                .path("resumed_from_superstep")
                .asInt())
        .isGreaterThanOrEqualTo(10);
  }

  @Test
  void aWorkerThatRunsOutOfMemoryIsNamed() throws Exception {
    Path links = Inputs.tooLargeFor96Megabytes(folder);
    cluster
        .girank(folder, "pagerank", links, "--worker-memory", "128m", "-o", "starved")
        .end()
        .failed("out of memory", "--worker-memory");
    assertThat(cluster.list(".")).doesNotContain("starved");
  }

  @Test
  void workersThatCanNeverFitAreRefusedAtOnce() throws Exception {
    cluster
        .girank(folder, "pagerank", "links.nt.bz2", "--workers", 40, "-o", "crowded")
        .end()
        .failed("no room", "41 containers");
    assertThat(cluster.list(".")).doesNotContain("crowded");
  }

  @Test
  void aBusyClusterEndsTheWaitAndControlCFreesIt() throws Exception {
    List<String> job =
        Run.words("pagerank", "links.nt.bz2", "--worker-memory", Minicluster.MEGABYTES / 3 + "m");
    // A checkpoint would keep the folder, for --resume.
    List<String> endless = Run.words("--iterations", 1_000_000, "-Dgiraph.checkpointFrequency=0");
    try (Launch hog = cluster.girank(folder, job, endless, "-o", "stopped")) {
      hog.await(() -> cluster.tasks("").size() == 2);
      cluster
          .girank(folder, job, "--start-timeout", 3, "-o", "waiting")
          .end()
          .failed("no room", "0 of 2 tasks");
      assertThat(hog.interrupt().err()).doesNotContain("girank:");
      assertThat(hog.temporaryFolder()).isEmptyDirectory();
    }
    cluster.awaitIdle();
    assertThat(cluster.list(".")).doesNotContain("stopped", "waiting");
    assertThat(cluster.list("/staging/" + System.getProperty("user.name") + "/.staging")).isEmpty();
  }

  @Test
  void anOutputOverItsQuotaIsNamed() throws Exception {
    org.apache.hadoop.fs.Path full = new org.apache.hadoop.fs.Path("/full");
    cluster.files().mkdirs(full);
    cluster.files().setQuota(full, Long.MAX_VALUE, 1);
    cluster
        .girank(folder, "pagerank", "links.nt.bz2", "--iterations", 1, "-o", "/full/ranks")
        .end()
        .failed("quota");
    assertThat(cluster.list("/full")).isEmpty();
  }
}
