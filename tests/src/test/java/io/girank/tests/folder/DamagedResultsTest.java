package io.girank.tests.folder;

import static io.girank.tests.Run.girank;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.hash.Hashing;
import io.girank.api.Result;
import io.girank.api.Runner;
import io.girank.engine.BadInputException;
import io.girank.tests.Inputs;
import io.girank.tests.released.Release;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No reader takes a result whose part files are not as its job wrote them. */
class DamagedResultsTest {
  private static final String PART = "part-00000-00";

  @TempDir static Path shared;
  private static Path links;

  @TempDir Path folder;
  private Path result;

  @BeforeAll
  static void rank() {
    links = Inputs.links(shared, "a>b b>c c>a c>d");
    girank("pagerank", links, "--iterations", 2, "--threads", 1, "-o", shared.resolve("ranks"))
        .ok();
  }

  @BeforeEach
  void copy() throws IOException {
    result = folder.resolve("ranks");
    FileUtils.copyDirectory(shared.resolve("ranks").toFile(), result.toFile());
  }

  private static void damage(Path result, String how) throws IOException {
    Path part = result.resolve(PART);
    String rows = Files.readString(part);
    switch (how) {
      case "cut" -> Files.writeString(part, rows.substring(0, rows.length() - 3));
      case "row lost" -> Files.writeString(part, rows.substring(rows.indexOf('\n') + 1));
      case "changed" -> Files.writeString(part, rows.replaceFirst("\t0", "\t9"));
      case "missing" -> Files.delete(part);
      default -> Files.copy(part, result.resolve(PART + ".copy"));
    }
  }

  @Test
  void aPartsSizeAndChecksumAreRecorded() throws IOException {
    byte[] bytes = Files.readAllBytes(result.resolve(PART));
    JsonNode recorded = Inputs.runJson(result).path("parts").path(PART);
    assertThat(recorded.path("bytes").asInt()).isEqualTo(bytes.length);
    assertThat(recorded.path("crc32c").asText())
        .isEqualTo("%08x", Hashing.crc32c().hashBytes(bytes).asInt());
  }

  @ParameterizedTest
  @CsvSource({
    "cut, bytes in place of",
    "row lost, bytes in place of",
    "changed, has changed",
    "missing, is missing",
    "extra, is no file of this run"
  })
  void everyCommandRefusesADamagedResult(String how, String reason) throws IOException {
    damage(result, how);
    String[] words = {result + " is damaged", PART, reason};
    Path table = folder.resolve("t.tsv");
    Path database = folder.resolve("site.db");

    girank("export", result, "--to", table).refused(words);
    girank("export", result, "--to", "jdbc:sqlite:" + database, "--table", "t").refused(words);
    girank("index", "-o", folder.resolve("index"), "--job", result).refused(words);
    girank("pagerank", links, "--warm-start", result).refused(words);
    girank("pagerank", result + "/*").refused(words);
    girank("pagerank", links, "--keep-nodes", result).refused(words);
    girank("pagerank", links, "--labels", result).refused(words);
    assertThat(table).doesNotExist();
    assertThat(database).doesNotExist();
  }

  @Test
  void damageAfterOpeningIsFoundBeforeAnyRowIsHandedOver() throws IOException {
    try (Runner runner = Runner.embedded();
        Result opened = runner.open(result.toString())) {
      assertThat(opened.top(9)).hasSize(4);
      damage(result, "changed");
      assertThatThrownBy(() -> opened.forEach(row -> assertThat(row).isNull()))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("has changed");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "pagerank, cut, ends within a row",
    "folkrank, row lost, 14 rows for 15 nodes",
    "folkrank, extra, 30 rows for 15 nodes",
    "distances, missing, 0 rows for",
    "path, cut, ends within a row",
    "path, missing, no part-* file"
  })
  void anOlderFolderIsCheckedByItsRows(String name, String how, String reason) throws IOException {
    Path older = Release.copy(name, folder);
    damage(older, how);
    girank("export", older, "--to", folder.resolve("t.tsv")).refused("is damaged", reason);
  }

  @Test
  void anotherToolsPartsAreReadAsTheyAre() throws IOException {
    Path other = Files.createDirectory(folder.resolve("other"));
    Files.writeString(other.resolve("run.json"), "{\"tool\": \"other\"}");
    Files.writeString(other.resolve("part-00000"), "a\tb");
    assertThat(girank("pagerank", other + "/part-*", "--iterations", 1).rows()).hasSize(2);
  }
}
