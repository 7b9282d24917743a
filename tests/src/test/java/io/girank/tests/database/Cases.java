package io.girank.tests.database;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.girank.tests.Inputs;
import io.girank.tests.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Tests that hold for several kinds of database. Each gets an empty one. */
abstract class Cases {
  static final String LINKS = "source\ttarget\na\tb\nb\tc\nc\ta\na\tc\nd\tc\ne\tf\n";
  static final String TAGS =
      "user\ttag\tresource\nana\tjava\tr1\nana\tweb\tr2\nben\tjava\tr2\nben\tana\tr3\ncleo\tweb\tr1\ncleo\tweb\tr2\n";

  final Engine engine;
  @TempDir Path folder;
  TestDatabase database;

  Cases(Engine engine) {
    this.engine = engine;
  }

  @BeforeEach
  void create() throws Exception {
    database = TestDatabase.empty(engine, folder);
  }

  @AfterEach
  void disconnect() throws SQLException {
    if (database != null) {
      database.close();
    }
  }

  Path file(String text) {
    return Inputs.file(folder, text);
  }

  static SharedResult ranked() {
    return SharedResult.of("pagerank", LINKS, "--top", "all");
  }

  Run export(Object... flags) {
    return database.export(ranked().folder(), flags);
  }

  void assertNoFileHasThePassword(String expectedFile) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      assertThat(all.filter(Files::isRegularFile))
          .contains(folder.resolve(expectedFile))
          .allSatisfy(
              file -> assertThat(file).content(ISO_8859_1).doesNotContain(DatabaseServer.PASSWORD));
    }
  }

  /** Asserts that a failure was told in one line, with no password. */
  static Run inOneLine(Run run) {
    assertThat(run.err()).hasLineCount(1).doesNotContain(DatabaseServer.PASSWORD);
    return run;
  }
}
