package io.girank.tests.database;

import static io.girank.tests.Run.girank;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.girank.tests.Inputs;
import io.girank.tests.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The Last.fm tags as further rows of the example site. Its ids are moved past the example's. Its
 * artists get addresses on loopback that are not to be fetched; their real ones are never read.
 */
final class LastFm {
  private static final int FIRST_ID = 100;
  private static final String ARTIST = "/artist/";

  private final Path assignments = Inputs.real("lastfm/user_taggedartists.dat");
  private final Path tags = Inputs.real("lastfm/tags.dat");

  void load(TestDatabase database, String site) throws IOException, SQLException {
    List<List<Integer>> rows =
        rows(assignments).map(row -> Stream.of(row).limit(3).map(LastFm::id).toList()).toList();
    database.insert(
        "\"USER\" (id, name)",
        rows.stream()
            .map(row -> row.get(0))
            .distinct()
            .map(id -> List.of(id, String.valueOf(id - FIRST_ID))));
    database.insert("TAG (id, tag)", rows(tags).map(row -> List.of(id(row[0]), row[1])));
    database.insert(
        "DOCUMENT (id, url, page_fetch)",
        rows.stream()
            .map(row -> row.get(1))
            .distinct()
            .map(id -> List.of(id, site + ARTIST + (id - FIRST_ID), false)));
    Map<List<Integer>, Integer> bookmarks = new LinkedHashMap<>();
    rows.forEach(row -> bookmarks.putIfAbsent(row.subList(0, 2), FIRST_ID + bookmarks.size()));
    database.insert(
        "USERTAGDOC (id, user_id, doc_id)",
        bookmarks.entrySet().stream()
            .map(b -> List.of(b.getValue(), b.getKey().get(0), b.getKey().get(1))));
    database.insert(
        "USERTAGDOC_TAG",
        rows.stream().map(row -> List.of(bookmarks.get(row.subList(0, 2)), row.get(2))));
  }

  /**
   * Asserts that the database has the ranks that Last.fm's own files give, with the example's few
   * rows in a further file.
   */
  void assertRanked(TestDatabase database, Path folder) throws IOException, SQLException {
    StringBuilder examples = new StringBuilder("userID\tartistID\ttagID\n");
    StringBuilder tagNames = new StringBuilder(Files.readString(tags, ISO_8859_1));
    List<List<String>> rows =
        database.rows(
            "SELECT user_name, url, tag FROM assignments WHERE url NOT LIKE '%" + ARTIST + "%'");
    rows.forEach(row -> examples.append(String.join("\t", row)).append('\n'));
    rows.stream()
        .map(row -> row.get(2))
        .distinct()
        .forEach(tag -> tagNames.append(tag + "\t" + tag + "\r\n"));
    List<String> input =
        Run.words(
            assignments,
            Inputs.file(folder, examples.toString()),
            "--tag-names",
            Inputs.file(folder, tagNames.toString()),
            "--clean-tags",
            "none",
            "--top",
            "all");

    Map<String, Double> adapted =
        stored(database, "resource", "url, adapted_page_rank FROM DOCUMENT");
    adapted.putAll(stored(database, "tag", "tag, adapted_page_rank FROM TAG"));
    adapted.putAll(stored(database, "user", "name, adapted_page_rank FROM \"USER\""));
    assertThat(adapted).hasSizeGreaterThan(24_000);
    assertSame(adapted, girank("adaptedrank", input));
    assertSame(
        stored(database, "resource", "url, social_page_rank FROM DOCUMENT"),
        girank("socialrank", input, "--kind", "resource"));
  }

  private static Map<String, Double> stored(TestDatabase database, String kind, String query)
      throws SQLException {
    Map<String, Double> scores = new HashMap<>();
    database
        .scores("SELECT " + query)
        .forEach(
            (name, score) ->
                scores.put(kind + ":" + name.replaceFirst("^http.*" + ARTIST, ""), score));
    return scores;
  }

  /** Up to the runs' tolerance. One assignment more or less would move them three times as far. */
  private static void assertSame(Map<String, Double> stored, Run fromFiles) {
    Map<String, Double> scores = fromFiles.scores();
    assertThat(scores.keySet()).isEqualTo(stored.keySet());
    double squares =
        scores.keySet().stream()
            .mapToDouble(node -> Math.pow(scores.get(node) - stored.get(node), 2))
            .sum();
    assertThat(Math.sqrt(squares)).isLessThan(1e-6);
  }

  private static Stream<String[]> rows(Path file) throws IOException {
    return Files.readAllLines(file, ISO_8859_1).stream().skip(1).map(line -> line.split("\t"));
  }

  private static int id(String own) {
    return FIRST_ID + Integer.parseInt(own);
  }
}
