package io.girank.tests.released;

import static org.assertj.core.api.Assertions.assertThat;

import io.girank.tests.Inputs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.FileUtils;

/** What the released girank wrote and accepted; the folder's README says how it was made. */
public final class Release {
  static final Path FOLDER = Inputs.ROOT.resolve("tests/src/test/resources/released/08ff1b4");

  private Release() {}

  /** Copies one of the release's folders into {@code parent}, so that no test can change it. */
  public static Path copy(String name, Path parent) throws IOException {
    Path copy = parent.resolve(name);
    FileUtils.copyDirectory(FOLDER.resolve(name).toFile(), copy.toFile());
    return copy;
  }

  /** The rows of a tab-separated file. */
  static List<List<String>> table(String name) {
    try {
      List<String> lines = Files.readAllLines(FOLDER.resolve(name));
      assertThat(lines).as(name).isNotEmpty();
      return lines.stream().map(line -> List.of(line.split("\t", -1))).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The rest of those rows that start with {@code first}. */
  static List<List<String>> rowsOf(String first, String name) {
    List<List<String>> rows =
        table(name).stream()
            .filter(row -> row.get(0).equals(first))
            .map(row -> row.subList(1, row.size()))
            .toList();
    assertThat(rows).as(first + " in " + name).isNotEmpty();
    return rows;
  }

  /** The name, for the other methods, of a file of the second release, f64c026. */
  static String second(String name) {
    return "../f64c026/" + name;
  }

  /** As {@link #copy}, for a folder of the second release. */
  public static Path copySecond(String name, Path parent) throws IOException {
    Path copy = parent.resolve(name);
    FileUtils.copyDirectory(FOLDER.resolve(second(name)).toFile(), copy.toFile());
    return copy;
  }
}
