package io.girank.tests;

import static io.girank.tests.Run.girank;
import static org.assertj.core.api.Assertions.assertThat;

import io.girank.api.Index;
import io.girank.api.Relatives;
import io.girank.api.Suggestion;
import io.girank.api.Suggestions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds {@code related} to the jobs that it stands in for. */
@Tag("slow")
class RelatedTest {
  private static final Path LINKS = Inputs.ROOT.resolve("examples/wiki/links.tsv");

  @TempDir static Path folder;
  private static Path wiki;

  @BeforeAll
  static void indexTheExample() {
    wiki = index("wiki", "--links", LINKS, "--damping", 0.6);
  }

  private static Path index(String name, Object... inputs) {
    Path index = folder.resolve(name);
    girank("index", "-o", index, "--seeds", 1, "--iterations", 1, List.of(inputs)).ok();
    return index;
  }

  private static void assertScoresOf(Run job, Run related, String... starts) {
    Map<String, Double> exact = job.scores();
    assertThat(related.scores().keySet()).hasSizeGreaterThan(5).doesNotContain(starts);
    exact
        .entrySet()
        .removeIf(
            row ->
                List.of(starts).contains(row.getKey())
                    || (row.getValue() < 1e-9 && !related.scores().containsKey(row.getKey())));
    related.hasScores(exact, 1e-8);
  }

  @Test
  void linksGiveThePersonalisedPageRank() {
    Run related =
        girank("related", wiki, "--from", "Mars", "Java", "--top", "all", "--precision", 1e-9);
    assertThat(related.out()).startsWith("rank\tname\tscore\tlabel\n");
    assertThat(related.err())
        .containsPattern("bound reached: \\d\\.\\de-(09|10)")
        .doesNotContain("limit");
    assertScoresOf(
        girank(
            "pagerank",
            LINKS,
            "--personalize",
            "Mars",
            "--personalize",
            "Java",
            "--damping",
            0.6,
            "--tolerance",
            1e-10,
            "--top",
            "all"),
        related,
        "Mars",
        "Java");
    assertThat(girank("related", wiki, "--from", "Mars", "--precision", 1e-300).ok().err())
        .contains("limit");
  }

  @Test
  void tagsGiveTheFolkRankOfEachKind() {
    Path bookmarks = Inputs.ROOT.resolve("examples/bookmarks.csv");
    Path index = index("bookmarks", "--tags", bookmarks);
    assertScoresOf(
        girank(
            "folkrank",
            bookmarks,
            "--prefer",
            "tag:cycling",
            "--prefer",
            "user:cleo",
            "--tolerance",
            1e-10,
            "--top",
            "all"),
        girank(
            "related",
            index,
            "--from",
            "tag:cycling",
            "--from",
            "user:cleo",
            "--top",
            "all",
            "--precision",
            1e-9),
        "tag:cycling",
        "user:cleo");
    Run best = girank("related", index, "--from", "tag:cycling", "--top", 1);
    assertThat(best.out()).startsWith("rank\tkind\tname\tscore\tlabel\n");
    assertThat(best.rows())
        .extracting(row -> row.get(0) + " " + row.get(1))
        .containsExactly("1 resource", "1 tag", "1 user");
    assertThat(
            girank("related", index, "--from", "tag:cycling", "--kind", "user", "--top", 1).rows())
        .isEqualTo(best.rows().subList(2, 3));
  }

  @Test
  void aFileOfQueriesIsNumberedByLine() {
    Run run =
        girank(
            "related", wiki, "--queries", Inputs.file(folder, "Mars\n\nJava\tSun\n"), "--top", 1);
    assertThat(run.out()).startsWith("query\trank\tname\tscore\tlabel\n");
    assertThat(run.rows()).extracting(row -> row.get(0)).containsExactly("1", "3");
    assertThat(run.rows().get(1).subList(1, 5))
        .isEqualTo(girank("related", wiki, "--from", "Java", "Sun").rows().get(0));
  }

  @Test
  void wrongCallsAreRefused() {
    girank("related", wiki).refused("--from");
    girank("related", wiki, "--from", "Atlantis").refused("Atlantis");
    girank("related", wiki, "--from", "Mars", "--kind", "tag").refused("--tags");
    for (String precision : List.of("0", "-1", "NaN", "2", "fine")) {
      girank("related", wiki, "--from", "Mars", "--precision", precision).refused("precision");
    }
    girank("related", wiki, "--queries", Inputs.file(folder, "Mars\nAtlantis\n"))
        .refused("line 2", "Atlantis");
    girank("recommend", wiki, "--user", "Mars").refused("--tags");
  }

  @Test
  void theDefaultPrecisionFindsTheTopTenOfWikispeedia() throws IOException {
    Path links = Inputs.real("wikispeedia/links.tsv");
    assertFindsTheTopTen(index("wikispeedia", "--links", links), sample(links, 0, "", 100));
  }

  @Test
  void theDefaultPrecisionFindsTheTopTenOfLastFm() throws IOException {
    Path tags = Inputs.real("lastfm/user_taggedartists.dat");
    Path index = index("lastfm", "--tags", tags);
    assertFindsTheTopTen(index, sample(tags, 0, "user:", 30));
    assertFindsTheTopTen(index, sample(tags, 1, "resource:", 30));
    assertFindsTheTopTen(index, sample(tags, 2, "tag:", 30));
  }

  private static List<String> sample(Path table, int column, String prefix, int count)
      throws IOException {
    List<String> names =
        Files.readAllLines(table).stream()
            .skip(1)
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .map(line -> prefix + line.split("\t", -1)[column])
            .distinct()
            .collect(Collectors.toCollection(ArrayList::new));
    Collections.shuffle(names, new Random(7));
    return names.subList(0, count);
  }

  /** The exact scores are a push to 1e-9, which the tests above hold to the jobs. Ties count. */
  private static void assertFindsTheTopTen(Path built, List<String> starts) {
    int wanted = 0;
    int found = 0;
    try (Index index = Index.open(built)) {
      for (String start : starts) {
        Suggestions exact = index.related(Relatives.of(start).top(30).precision(1e-9));
        assertThat(exact.bound()).isLessThanOrEqualTo(1e-9);
        Map<String, Double> tenth = new HashMap<>();
        for (Suggestion node : exact.top().stream().filter(best -> best.rank() <= 10).toList()) {
          tenth.put(node.kind(), node.score());
          wanted++;
        }
        Set<String> right =
            exact.top().stream()
                .filter(node -> node.score() >= tenth.getOrDefault(node.kind(), 0.0) - 1e-12)
                .map(Suggestion::id)
                .collect(Collectors.toSet());
        found +=
            (int)
                index.related(Relatives.of(start)).top().stream()
                    .filter(node -> right.contains(node.id()))
                    .count();
      }
    }
    assertThat((double) found / wanted).isGreaterThanOrEqualTo(0.95);
  }
}
