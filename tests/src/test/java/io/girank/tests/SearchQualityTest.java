package io.girank.tests;

import static io.girank.tests.Run.girank;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.girank.api.Index;
import io.girank.api.Match;
import io.girank.api.Search;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A search from a Wikispeedia page finds the target of a link that the index was not given. */
@Tag("slow")
class SearchQualityTest {
  private static final int QUERIES = 2000;
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+");

  private record Query(String word, String source, String target) {}

  @TempDir Path folder;

  @Test
  void neighboursFindHiddenLinksAndDoNotHarmTheOthers() throws IOException {
    List<String> links = new ArrayList<>(Files.readAllLines(Inputs.real("wikispeedia/links.tsv")));
    links.removeIf(line -> line.isEmpty() || line.startsWith("#"));
    Random random = new Random(2014);
    Collections.shuffle(links, random);
    List<Query> queries = queries(links, random);
    List<Query> hidden = queries.subList(0, QUERIES);
    List<Query> visible = queries.subList(QUERIES, 2 * QUERIES);
    links.removeAll(
        hidden.stream()
            .map(query -> query.source() + "\t" + query.target())
            .collect(Collectors.toSet()));
    Path built = folder.resolve("index");
    girank("index", "-o", built, "--links", Files.write(folder.resolve("links.tsv"), links)).ok();
    try (Index index = Index.open(built)) {
      assertThat(
              reciprocalRank(index, hidden)
                  - reciprocalRank(index, hidden, "text", "closeness", "neighbours"))
          .isGreaterThan(0.08);
      assertThat(reciprocalRank(index, visible))
          .isGreaterThan(reciprocalRank(index, visible, "neighbours"));
    }
  }

  /**
   * For each link whose ends have others, a word of its target's title that 5 to 60 titles share.
   */
  private static List<Query> queries(List<String> links, Random random) {
    Map<String, Integer> degrees = new HashMap<>();
    links.stream()
        .flatMap(link -> Stream.of(link.split("\t")))
        .forEach(name -> degrees.merge(name, 1, Integer::sum));
    Map<String, Integer> titles = new HashMap<>();
    degrees.keySet().stream()
        .flatMap(SearchQualityTest::words)
        .forEach(word -> titles.merge(word, 1, Integer::sum));
    List<Query> queries = new ArrayList<>();
    for (String link : links) {
      String[] ends = link.split("\t", 2);
      List<String> shared =
          words(ends[1])
              .filter(
                  word -> titles.getOrDefault(word, 0) >= 5 && titles.getOrDefault(word, 0) <= 60)
              .toList();
      if (!shared.isEmpty()
          && !ends[0].equals(ends[1])
          && degrees.merge(ends[0], -1, Integer::sum) > 0
          && degrees.merge(ends[1], -1, Integer::sum) > 0) {
        queries.add(new Query(shared.get(random.nextInt(shared.size())), ends[0], ends[1]));
      }
    }
    return queries;
  }

  private static Stream<String> words(String name) {
    return WORD.matcher(URLDecoder.decode(name, UTF_8).toLowerCase(Locale.ROOT))
        .results()
        .map(MatchResult::group)
        .distinct();
  }

  private static double reciprocalRank(Index index, List<Query> queries, String... off) {
    double sum = 0;
    for (Query query : queries) {
      Search search = Search.of(query.word()).from(query.source()).top(100);
      Stream.of(off).forEach(signal -> search.weight(signal, 0));
      int at =
          index.search(search).top().stream().map(Match::name).toList().indexOf(query.target());
      sum += at < 0 ? 0 : 1.0 / (at + 1);
    }
    return sum / queries.size();
  }
}
