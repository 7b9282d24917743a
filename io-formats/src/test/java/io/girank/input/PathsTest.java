package io.girank.input;

import static io.girank.input.Reading.links;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.girank.engine.algorithm.Algorithm;
import io.girank.engine.algorithm.InputKind;
import io.girank.input.find.PipeCopies;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class PathsTest extends InFolder {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "my links",
        "a,b",
        "12:30",
        "[1]",
        "{a",
        "100%20",
        "a#b?",
        "${user.name}",
        "Zürich"
      })
  void anyNameWorksAloneInAFolderAndUnderAGlob(String name) throws IOException {
    assumeTrue(
        name.chars().allMatch(c -> c < 128)
            || "UTF-8".equals(System.getProperty("sun.jnu.encoding")));
    Path file = file(name + "/" + name + ".tsv", "a\tb\n");
    for (Path input :
        List.of(file, file.getParent(), folder.resolve("*/*.tsv"), file.resolveSibling("*"))) {
      assertThat(links(input).records()).containsExactly("a>b");
    }
  }

  @Test
  void anExistingFileWinsOverAGlob() throws IOException {
    file("g1", "x y\n");
    assertThat(links(file("g[1]", "a b\n")).records()).containsExactly("a>b");
    assertThat(links(folder.resolve("g[0-9]")).records()).containsExactly("x>y");
  }

  @Test
  void aFolderIsReadWithoutItsHiddenAndEmptyFiles() throws IOException {
    file("part-0", "a b\n");
    file("part-1", "");
    file("sub/part-2", "c,d\n");
    for (String hidden : List.of("_SUCCESS", ".part-0.crc", "_logs/log", "~$links.csv")) {
      file(hidden, "x y\n");
    }
    assertThat(links(folder).records()).containsExactly("a>b", "c>d");
    assertThat(links(folder.resolve("*")).records()).containsExactly("a>b", "c>d");
  }

  @Test
  void theEdgeInputOfGiraphRunnerServesWhereNoInputIsSet() throws IOException {
    Configuration conf = Reading.conf();
    conf.set(
        "giraph.edge.input.dir",
        "file:" + file("a,b", "a b\n").toString().replace(",", "\\,") + "," + file("c d\n"));
    assertThat(Reading.of(InputKind.LINKS, conf).records()).containsExactly("a>b", "c>d");
  }

  @Test
  void standardInputIsCopiedToAFile() throws IOException {
    InputStream before = System.in;
    System.setIn(new ByteArrayInputStream(Reading.gzip("a b\n")));
    try {
      assertThat(readSpooled("-", file("c d\n").toString())).containsExactly("a>b", "c>d");
    } finally {
      System.setIn(before);
    }
  }

  @Test
  @Timeout(30)
  void aNamedPipeIsCopiedToAFile() throws Exception {
    Path pipe = folder.resolve("pipe");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    assertRefused(() -> links(pipe), "is a pipe");
    FutureTask<Path> writing = new FutureTask<>(() -> Files.writeString(pipe, "a b\n"));
    new Thread(writing).start();
    assertThat(readSpooled(pipe.toString())).containsExactly("a>b");
    writing.get();
  }

  private List<String> readSpooled(String... inputs) throws IOException {
    Configuration conf = Reading.conf();
    Algorithm.INPUT.set(
        conf, PipeCopies.of(List.of(inputs), folder.resolve("my temp")).toArray(String[]::new));
    return Reading.of(InputKind.LINKS, conf).records();
  }
}
