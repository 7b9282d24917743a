package io.girank.input;

import static io.girank.input.Reading.links;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumberedFilesTest extends InFolder {
  private static final String BANNER = "%%MatrixMarket matrix coordinate ";

  @ParameterizedTest
  @ValueSource(strings = {"1m", "1"})
  void pairsDeclareEveryPageAndKeepRepeats(String size) throws IOException {
    Reading reading = links(file("5\n0 1\n1 2  1 2\n\n 03 0\n2 5\n0 1 2\n"), "split-size=" + size);
    assertThat(reading.records()).containsExactly("0>1", "1>2", "1>2", "3>0");
    assertThat(reading.nodes()).containsExactly("0", "1", "2", "3", "4");
    assertThat(reading.positions()).containsExactly("line 6", "line 7");
  }

  @Test
  void anAdjacencyListKeepsNodesWithoutTargets() throws IOException {
    Reading reading = links(file("1 2 3\n4\n2 1\n"), "format=adjacency");
    assertThat(reading.records()).containsExactly("1>2", "1>3", "2>1");
    assertThat(reading.nodes()).containsExactly("1", "2", "3", "4");
  }

  @Test
  void aSymmetricMatrixGivesEachReverseOnce() throws IOException {
    Path file = file(BANNER + "real symmetric\n% note\n4 4 2\n2 1 .5\n3 3 2e0\n");
    List<String> expected = List.of("2>1:0.5", "1>2:0.5", "3>3:2.0");
    assertThat(links(file, "weighted", "split-size=1").records()).isEqualTo(expected);
    assertThat(links(file, "weighted", "undirected").records()).isEqualTo(expected);
    assertThat(links(file).nodes()).containsExactly("1", "2", "3", "4");
  }

  @Test
  void aMatrixThatEndsEarlyGetsANotice() throws IOException {
    assertThat(links(file(BANNER + "pattern general\n3 3 2\n1 2\n")).notices())
        .singleElement()
        .asString()
        .contains("2 entries");
  }

  @Test
  void aMatrixThatIsNoGraphIsRefused() {
    assertRefused(() -> links(file(BANNER + "real general\n2 3 1\n1 1 1\n")), "line 2", "square");
    assertRefused(
        () -> links(file("%%MatrixMarket matrix array real general\n1 1\n1\n")), "coordinate");
    assertRefused(
        () -> links(file(BANNER + "pattern general\n2 2 1\n1 2\n"), "weighted"), "no weights");
  }
}
