package io.girank.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The class-data archive and the JVM options of {@code bin/girank}. A script stands in for Java.
 */
class InstalledLauncherTest {
  /** Prints its arguments. Asked for an archive, it writes half, and the rest once "go" exists. */
  private static final String JAVA =
      """
      #!/usr/bin/env bash
      [[ $* == *-Xshare:dump* ]] || { echo "$@"; exit; }
      archive=${*: -1}
      echo half >"${archive#*=}"
      echo $$ >>"$JAVA_HOME/dumps"
      until [[ -e $JAVA_HOME/go ]] || ((SECONDS > 60)); do sleep 0.05; done
      echo whole >"${archive#*=}"
      exit "$(<"$JAVA_HOME/go")"
      """;

  private static final String USES_ARCHIVE = "-XX:SharedArchiveFile";

  @TempDir Path home;

  @BeforeEach
  void install() throws IOException {
    Path bin = Files.createDirectory(home.resolve("bin"));
    Files.copy(Inputs.ROOT.resolve("driver/src/dist/girank"), bin.resolve("girank"));
    assertThat(Files.writeString(bin.resolve("java"), JAVA).toFile().setExecutable(true)).isTrue();
    Path jar = Files.createDirectory(home.resolve("lib")).resolve("girank-driver.jar");
    Files.setLastModifiedTime(Files.createFile(jar), FileTime.fromMillis(0));
  }

  /** What Java is given. It is read from a pipe, which a further descriptor holds open too. */
  private String launch(String archiving, String arguments) throws Exception {
    Map<String, String> environment = Map.of("JAVA_HOME", home.toString(), "GIRANK_CDS", archiving);
    String command = "GIRANK_OPTS= bash bin/girank " + arguments + " 2>&1 7>&1 | cat";
    return new Launch(home, environment, "bash", "-c", command).end().ok().out();
  }

  private void letDumpEnd(int status) throws IOException {
    Files.move(Files.writeString(home.resolve("status"), status + "\n"), home.resolve("go"));
  }

  private List<Path> inLib(String ending) throws IOException {
    try (Stream<Path> files = Files.list(home.resolve("lib"))) {
      return files.filter(file -> file.toString().endsWith(ending)).toList();
    }
  }

  private static void await(Callable<Boolean> condition) throws Exception {
    for (int waited = 0; !condition.call(); waited++) {
      assertThat(waited).isLessThan(1000);
      Thread.sleep(50);
    }
  }

  @Test
  void theFirstRunsAnswerBeforeTheOneArchiveIsMade() throws Exception {
    assertThat(launch("on", "first")).endsWith("Main first\n").doesNotContain(USES_ARCHIVE);
    await(() -> Files.exists(home.resolve("dumps")));
    assertThat(launch("now", "second")).endsWith("Main second\n").doesNotContain(USES_ARCHIVE);
    assertThat(inLib(".jsa")).isEmpty();

    letDumpEnd(0);
    await(() -> inLib(".lock").isEmpty());
    assertThat(launch("on", "third")).contains(USES_ARCHIVE);
    assertThat(inLib(".jsa").get(0)).hasContent("whole");
    assertThat(Files.readAllLines(home.resolve("dumps"))).hasSize(1);
  }

  @Test
  void aKilledAttemptIsRepeatedOnlyOnceItsLockIsOld() throws Exception {
    letDumpEnd(137);
    assertThat(launch("now", "first") + launch("now", "second")).doesNotContain(USES_ARCHIVE);
    assertThat(Files.readAllLines(home.resolve("dumps"))).hasSize(1);

    Files.delete(home.resolve("go"));
    letDumpEnd(0);
    Files.setLastModifiedTime(inLib(".lock").get(0), FileTime.fromMillis(0));
    assertThat(launch("now", "third")).contains(USES_ARCHIVE);
    assertThat(inLib(".lock")).isEmpty();
  }

  @Test
  void onlyInputKnownToBeSmallGoesWithoutTheOptimisingCompiler() throws Exception {
    Files.writeString(home.resolve("small"), "a b\n");
    try (RandomAccessFile packed = new RandomAccessFile(home.resolve("big.gz").toFile(), "rw")) {
      packed.setLength(10 << 20);
    }
    assertThat(launch("off", "pagerank small -o lib")).contains("TieredStopAtLevel");
    assertThat(launch("off", "run Katz small")).contains("TieredStopAtLevel", "Tier4");
    for (String other :
        List.of("big.gz", "lib", "-", "'*.tsv'", "hdfs:/links", "a.zip!b", "sql:links")) {
      assertThat(launch("off", "pagerank small " + other)).doesNotContain("TieredStopAtLevel");
    }
    assertThat(launch("off", "path small")).doesNotContain("TieredStopAtLevel");
  }
}
