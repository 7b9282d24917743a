package io.girank.search.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.girank.engine.BadInputException;
import io.girank.output.RunFolder;
import io.girank.search.Fixture;
import io.girank.search.SearchIndex;
import io.girank.search.build.IndexBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Indexes and job folders that must be refused. */
class IndexFolderTest {
  @TempDir Path folder;

  private Path index() throws IOException {
    return new Fixture(folder, false)
        .titles("a", "b")
        .distances("2", Map.of("a", List.of(0), "b", List.of(1)))
        .finish();
  }

  private static void refused(Path index, String cause) {
    assertThatThrownBy(() -> SearchIndex.open(index))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(index.toString(), cause);
  }

  @Test
  void anyChangedCutOrMissingFileIsDamage() throws IOException {
    Path index = index();
    List<Path> files = new ArrayList<>(List.of(index.resolve("seed-distances")));
    try (Stream<Path> lucene = Files.list(index.resolve("lucene"))) {
      lucene.filter(file -> !file.endsWith("write.lock")).forEach(files::add);
    }
    assertThat(files).hasSizeGreaterThan(3);
    for (Path file : files) {
      byte[] whole = Files.readAllBytes(file);
      for (int at = 0; at < whole.length; at += 1 + whole.length / 20) {
        byte[] changed = whole.clone();
        changed[at] ^= 0x10;
        Files.write(file, changed);
        refused(index, "damaged");
      }
      Files.write(file, Arrays.copyOf(whole, whole.length / 2));
      refused(index, "damaged");
      Files.delete(file);
      refused(index, "damaged");
      Files.write(file, whole);
    }
    SearchIndex.open(index).close();
  }

  @Test
  void anotherIndexsVectorsAreDamage() throws IOException {
    Path index = index();
    Files.copy(
        index().resolve("seed-distances"),
        index.resolve("seed-distances"),
        StandardCopyOption.REPLACE_EXISTING);
    refused(index, "damaged");
  }

  @Test
  void absentUnfinishedForeignAndNewerFoldersAreToldApart() throws IOException {
    refused(folder.resolve("absent"), "no index folder");
    assertThat(folder.resolve("absent")).doesNotExist();
    Path index = index();
    Files.writeString(index.resolve("run.json"), "{\"format_version\": 3, \"command\": \"index\"}");
    refused(index, "newer girank");
    Files.writeString(
        index.resolve("run.json"), "{\"format_version\": 1, \"command\": \"pagerank\"}");
    refused(index, "girank pagerank");
    Files.writeString(index.resolve("run.json"), "{\"form");
    refused(index, "damaged");
    Files.delete(index.resolve("_SUCCESS"));
    refused(index, "unfinished");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a\t1", "a\t1\t1\t1", "a\t1\tx", "a\t1\t3", "a\t1\t-2", "a\t\t1", "a"})
  void distanceRowsThatDoNotFitTheirJobAreRefused(String row) throws IOException {
    Fixture fixture = new Fixture(folder, false);
    RunFolder job =
        fixture.job(
            "distances",
            "\"parameters\": {\"max-distance\": \"2\"}, \"seeds\": [\"a\", \"b\"], \"seed_degrees\": [1, 1]",
            List.of(row));
    try (IndexBuilder builder = fixture.builder) {
      assertThatThrownBy(() -> builder.job(job))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("damaged");
    }
  }

  @Test
  void aJobFolderThatLacksAPartIsRefused() throws IOException {
    Fixture fixture = new Fixture(folder, false);
    RunFolder job = fixture.job("pagerank", "", List.of("a\t0.5", "b\t0.5"));
    Files.delete(Path.of(job.path().toUri()).resolve("part-1"));
    try (IndexBuilder builder = fixture.builder) {
      assertThatThrownBy(() -> builder.job(job)).hasMessageContaining("1 rows for 2 nodes");
    }
  }

  @Test
  void labelsThatFitNoNodeGetAWarningWithBothSpellings() throws IOException {
    Fixture fixture = new Fixture(folder, false).ranks(Map.of("http://x/Elm", 1.0)).titles("Elm");
    fixture.finish();
    assertThat(fixture.warnings).singleElement().asString().contains("'http://x/Elm'", "'Elm'");
  }
}
