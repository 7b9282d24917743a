package io.girank.tests.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Iterables;
import io.girank.driver.folder.FinishedFolders;
import io.girank.driver.folder.OutputFolder;
import io.girank.driver.runtime.Cleanup;
import io.girank.engine.JobFailedException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Replacing a result, on a file system that fails at each step in turn. */
class CommitTest {
  private static final String FACTS =
      "{\"format_version\": 1, \"command\": \"pagerank\", \"note\": \"%s\"}";
  private static final Map<String, String> OLD =
      Map.of(
          "run.json",
          FACTS.formatted("old"),
          "part-00000-00",
          "old 0\n",
          "part-00000-01",
          "old 1\n",
          "part-00000-02",
          "old 2\n",
          "rejected.tsv",
          "old");
  private static final Map<String, String> NEW =
      Map.of(
          "run.json",
          FACTS.formatted("new"),
          "part-00000-00",
          "new 0\n",
          "part-00000-01",
          "new 1\n");

  private final Configuration conf = new Configuration(false);
  @TempDir Path folder;

  CommitTest() {
    conf.setClass("fs.faulty.impl", FaultyFileSystem.class, org.apache.hadoop.fs.FileSystem.class);
  }

  @AfterEach
  void mend() {
    FaultyFileSystem.fails = change -> false;
  }

  private static void write(Path folder, Map<String, String> files) throws IOException {
    Files.createDirectories(folder);
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
  }

  private static org.apache.hadoop.fs.Path faulty(Path folder) {
    return new org.apache.hadoop.fs.Path("faulty://" + folder);
  }

  /** Replaces an old result by a new one, and returns the changes that were tried on the way. */
  private List<String> replace(Path output, IntPredicate failing) throws IOException {
    write(output, OLD);
    write(output, Map.of("_SUCCESS", "", "mine.txt", "mine"));
    List<String> changes = new ArrayList<>();
    try (Cleanup cleanup = new Cleanup()) {
      OutputFolder claimed =
          OutputFolder.claim(
              conf, faulty(output), OutputFolder.Mode.OVERWRITE, "pagerank", cleanup);
      write(output.resolve("_girank-work/result"), NEW);
      FaultyFileSystem.fails = change -> changes.add(change) && failing.test(changes.size() - 1);
      claimed.commit("result");
    } catch (JobFailedException | IOException e) {
      assertThat(e).hasStackTraceContaining("on purpose");
    } finally {
      mend();
    }
    return changes;
  }

  private Map<String, String> opened(Path output) throws IOException {
    FinishedFolders.open(conf, faulty(output));
    assertThat(output.resolve("mine.txt")).hasContent("mine");
    Map<String, String> result = new HashMap<>();
    for (String name :
        output.toFile().list((parent, name) -> !name.startsWith("_") && !name.equals("mine.txt"))) {
      result.put(name, Files.readString(output.resolve(name)));
    }
    return result;
  }

  @Test
  void aCommitRenamesEachFileOnce() throws IOException {
    assertThat(replace(folder, step -> false))
        .filteredOn(change -> change.startsWith("rename"))
        .hasSize(NEW.size());
    assertThat(opened(folder)).isEqualTo(NEW);
    assertThat(folder.toFile().list())
        .filteredOn(name -> name.startsWith("_"))
        .containsExactly("_SUCCESS");
  }

  /** After a kill no further change is made, not even to clean up. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFailureOrKillAtAnyStepLeavesOneWholeResult(boolean killed) throws IOException {
    int steps = replace(folder.resolve("undisturbed"), step -> false).size();
    List<Map<String, String>> results = new ArrayList<>();
    for (int failing : IntStream.range(0, steps).toArray()) {
      Path output = folder.resolve("at-" + failing);
      replace(output, step -> killed ? step >= failing : step == failing);
      results.add(opened(output));
    }
    assertThat(results).hasSizeGreaterThan(10).containsOnly(OLD, NEW);
  }

  @Test
  @Tag("slow")
  void aKillWhileRestoringIsMendedToo() throws IOException {
    int firstRename =
        Iterables.indexOf(
            replace(folder.resolve("undisturbed"), step -> false),
            change -> change.startsWith("rename"));
    for (int failing : IntStream.range(0, 12).toArray()) {
      Path output = folder.resolve("at-" + failing);
      replace(output, step -> step > firstRename);
      AtomicInteger step = new AtomicInteger();
      FaultyFileSystem.fails = change -> step.getAndIncrement() >= failing;
      assertThatThrownBy(() -> FinishedFolders.open(conf, faulty(output)))
          .hasStackTraceContaining("on purpose");
      mend();
      assertThat(opened(output)).isEqualTo(NEW);
    }
  }
}
