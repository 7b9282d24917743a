package io.girank.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.girank.input.decode.table.SqlRowWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rows of a database query, as a job reads them. */
class QueryRowsTest extends InFolder {
  /** A null is NULL. */
  private Path rows(int width, String... cells) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (SqlRowWriter out = new SqlRowWriter(bytes, "sql:t")) {
      for (int i = 0; i < cells.length; i++) {
        out.cell(cells[i] == null ? null : cells[i].getBytes(UTF_8));
        if ((i + 1) % width == 0) {
          out.endRow();
        }
      }
    }
    return file(bytes.toByteArray());
  }

  @Test
  void aCutBetweenPiecesIsNoRow() throws IOException {
    Path links = rows(2, "source", "target", "a", "b", "b", "c", "c", "d", "d", "e", "e", "a");
    Path tags = rows(3, "user", "tag", "resource", "u", "t", "r", "v", "t", "r", "w", "t", "s");
    for (int size = 1; size < 9; size++) {
      Reading ofLinks = Reading.links(links, "strict", "split-size=" + size);
      Reading ofTags = Reading.tags(tags, "strict", "split-size=" + size);
      assertThat(List.of(ofLinks.pieces(), ofTags.pieces())).allMatch(pieces -> pieces > 1);
      assertThat(ofLinks.records()).hasSize(5);
      assertThat(ofTags.records()).containsExactly("u|t|r", "v|t|r", "w|t|s");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"split-size=1m", "split-size=3"})
  void aBrokenRowIsShownAsTheDatabaseHasIt(String pieces) throws IOException {
    Path links = rows(2, "source", "target", "a", "b", "#a\\b", null, "\0", " c", "", "d");
    assertThat(Reading.links(links, pieces).rejected())
        .containsExactly(
            "sql:t\trow 2\t'target' is NULL\t#a\\\\b\\tNULL",
            "sql:t\trow 3\t'source' is not text in UTF-8\t(bytes)\\t c",
            "sql:t\trow 4\texpected a source and a target\t\\td");
  }
}
