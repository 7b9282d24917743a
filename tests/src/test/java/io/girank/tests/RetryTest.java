package io.girank.tests;

import static io.girank.tests.Run.girank;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.reflect.Reflection;
import io.girank.api.event.Listener;
import io.girank.driver.embedded.Embedded;
import io.girank.driver.folder.OutputFolder;
import io.girank.driver.job.JobClasses;
import io.girank.driver.job.JobRun;
import io.girank.driver.job.Session;
import io.girank.driver.runtime.Backend;
import io.girank.driver.runtime.Cleanup;
import io.girank.driver.runtime.RetryableException;
import io.girank.engine.BadInputException;
import io.girank.engine.JobFailedException;
import io.girank.engine.algorithm.Layout;
import io.girank.engine.giraph.CheckpointPace;
import io.girank.pagerank.PageRank;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.giraph.conf.GiraphConfiguration;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The driver's retries, on an embedded backend that calls itself a cluster and loses tasks. */
class RetryTest {
  @TempDir Path folder;

  private final List<Configuration> attempts = new ArrayList<>();

  /** Crashes each attempt before the next of these supersteps, and allows one retry. */
  private final class Unreliable implements Backend {
    private final Embedded embedded = new Embedded(1);
    private final List<Integer> crashes;

    Unreliable(Integer... crashes) {
      this.crashes = List.of(crashes);
    }

    @Override
    public GiraphConfiguration settings() {
      return embedded.settings();
    }

    @Override
    public org.apache.hadoop.fs.Path scratch(Configuration conf, Path temporary) {
      return new org.apache.hadoop.fs.Path(temporary.toUri());
    }

    @Override
    public boolean isRemote() {
      return true;
    }

    @Override
    public int retries() {
      return 1;
    }

    @Override
    public Supervisor prepare(Configuration job, long bytes, Path temporary, Cleanup cleanup)
        throws IOException, InterruptedException {
      if (attempts.size() < crashes.size()) {
        job.set("giraph.master.observers", ResumeTest.Crash.class.getName());
        job.setInt("test.crash", crashes.get(attempts.size()));
      }
      if (!attempts.isEmpty()) {
        comeBack(attempts.get(attempts.size() - 1));
      }
      attempts.add(job);
      Supervisor real = embedded.prepare(job, bytes, temporary, cleanup);
      return Reflection.newProxy(
          Supervisor.class,
          (proxy, method, arguments) -> {
            if (method.getName().equals("explain")) {
              throw new RetryableException("A host was lost.");
            }
            return method.invoke(real, arguments);
          });
    }
  }

  /** Writes nonsense wherever a task of that attempt would write. */
  private static void comeBack(Configuration earlier) throws IOException {
    Map<String, String> files =
        Map.of(
            "giraph.checkpointDirectory", "4.finalized",
            "mapreduce.output.fileoutputformat.outputdir", "part-00009-00",
            "girank.internal.notes", "failure-0-0-0");
    for (Map.Entry<String, String> file : files.entrySet()) {
      Path at = Path.of(new org.apache.hadoop.fs.Path(earlier.get(file.getKey())).toUri());
      Files.writeString(Files.createDirectories(at).resolve(file.getValue()), "BAD_INPUT stale\n");
    }
  }

  private void run(Path links, Backend backend, String... settings) throws Exception {
    try (Session session = new Session(backend, backend.settings(), Listener.NONE)) {
      GiraphConfiguration job = session.newConf();
      job.setInt("girank.iterations", 4);
      Stream.of(settings)
          .map(setting -> setting.split("="))
          .forEach(pair -> job.set(pair[0], pair[1]));
      JobRun.run(
          session,
          new JobClasses(PageRank.ALGORITHM, Layout.BLOCKS),
          job,
          List.of(links.toString()),
          session.output(folder.resolve("out").toString(), OutputFolder.Mode.NEW, "pagerank"));
    }
  }

  private static List<String> rows(Path output) throws IOException {
    List<String> rows = new ArrayList<>();
    try (DirectoryStream<Path> parts = Files.newDirectoryStream(output, "part-*")) {
      for (Path part : parts) {
        rows.addAll(Files.readAllLines(part));
      }
    }
    return rows;
  }

  @Test
  void aRetryGoesOnFromTheCheckpointWhateverTheLostAttemptStillWrites() throws Exception {
    Path links = Inputs.file(folder, "a\tb\nb\tc\nbroken\nc\ta\nc\td\n");
    run(links, new Unreliable(6), "giraph.checkpointFrequency=2");

    Path output = folder.resolve("out");
    Path calm = folder.resolve("calm");
    girank("pagerank", links, "--iterations", 4, "--threads", 1, "-o", calm).ok();
    assertThat(rows(output)).hasSize(4).containsExactlyInAnyOrderElementsOf(rows(calm));
    assertThat(output.resolve("rejected.tsv"))
        .hasSameTextualContentAs(calm.resolve("rejected.tsv"));
    assertThat(Inputs.runJson(output).path("resumed_from_superstep").asInt()).isEqualTo(4);
    assertThat(Inputs.runJson(output).path("retried_after")).hasSize(1);
  }

  @Test
  void theRetriesRunOut() {
    assertThatThrownBy(() -> run(Inputs.links(folder, "a>b"), new Unreliable(0, 0, 0)))
        .isInstanceOf(JobFailedException.class)
        .hasMessage("The last of 2 attempts failed. A host was lost.");
    assertThat(attempts).hasSize(2).allMatch(CheckpointPace::isInstalled);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void badInputIsNotRetried() {
    assertThatThrownBy(() -> run(Inputs.links(folder, "a>b"), new Unreliable(), "girank.start=z"))
        .isInstanceOf(BadInputException.class);
    assertThat(attempts).hasSize(1);
  }
}
