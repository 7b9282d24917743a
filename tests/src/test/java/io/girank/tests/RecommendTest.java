package io.girank.tests;

import static io.girank.tests.Run.girank;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.girank.api.Index;
import io.girank.api.Suggestion;
import io.girank.search.build.IndexBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The recommenders read only the assignments, so these indexes are built without jobs. */
@Tag("slow")
class RecommendTest {
  private record Post(String user, String resource) {}

  @TempDir Path folder;

  private Path index(Consumer<IndexBuilder> inputs) throws IOException {
    Path index = Files.createTempDirectory(folder, "index");
    try (IndexBuilder builder = new IndexBuilder(index, true, "en", warning -> {})) {
      inputs.accept(builder);
      builder.finish(JsonNodeFactory.instance.objectNode());
    }
    Files.createFile(index.resolve("_SUCCESS"));
    return index;
  }

  private Path music() throws IOException {
    return index(
        builder -> {
          for (String line :
              List.of(
                  "ana jazz miles",
                  "ana cool miles",
                  "ana jazz monk",
                  "ben jazz miles",
                  "ben jazz bird",
                  "ben bebop bird",
                  "cem jazz mingus",
                  "dan rock queen")) {
            String[] three = line.split(" ", -1);
            builder.assignment(three[0], three[1], three[2]);
          }
          builder.friends("eve", "dan");
          builder.label("bird", "Charlie Parker");
          builder.label("untagged", "Nobody");
        });
  }

  private static List<String> names(Run run) {
    return run.rows().stream().map(row -> row.get(1)).toList();
  }

  @Test
  void resourcesComeFromPeersThenTagsAndAreNotTheUsersOwn() throws IOException {
    Path music = music();
    Run run = girank("recommend", music, "--user", "ana");
    assertThat(run.out()).startsWith("rank\tname\tscore\tlabel\n").contains("Charlie Parker");
    assertThat(names(run)).containsExactly("bird", "mingus");
    assertThat(names(girank("recommend", music, "--user", "user:ana", "--top", 1)))
        .containsExactly("bird");
    assertThat(names(girank("recommend", music, "--user", "eve"))).containsExactly("queen");
    assertThat(names(girank("recommend", music, "--user", "dan"))).isEmpty();
  }

  @Test
  void tagsComeFromTheUserAndTheResourceAndAreNotGivenYet() throws IOException {
    Path music = music();
    Run run = girank("recommend", music, "--user", "ana", "--resource", "Charlie Parker");
    assertThat(names(run)).startsWith("jazz").containsExactlyInAnyOrder("jazz", "bebop", "cool");
    assertThat(run.scores().values().stream().mapToDouble(Double::doubleValue).sum())
        .isCloseTo(1, within(1e-12));
    assertThat(names(girank("recommend", music, "--user", "ana", "--resource", "monk")))
        .containsExactly("cool");
    assertThat(names(girank("recommend", music, "--user", "ana", "--resource", "untagged")))
        .containsExactly("jazz", "cool");
    assertThat(names(girank("recommend", music, "--user", "eve", "--resource", "queen")))
        .containsExactly("rock");
    assertThat(names(girank("recommend", music, "--user", "eve", "--resource", "untagged")))
        .isEmpty();
  }

  @Test
  void aFileOfQueriesMayMixBothQuestions() throws IOException {
    Run run =
        girank(
            "recommend",
            music(),
            "--queries",
            Inputs.file(folder, "ana\n\nana\tbird\ndan\n"),
            "--top",
            1);
    assertThat(run.out()).startsWith("query\trank\tname\tscore\tlabel\n");
    assertThat(run.rows())
        .extracting(row -> row.get(0) + " " + row.get(2))
        .containsExactly("1 bird", "3 jazz");
    assertThat(run.err()).contains("none for 1 of the queries");
  }

  @Test
  void wrongCallsAreRefused() throws IOException {
    Path music = music();
    girank("recommend", music).refused("--user");
    girank("recommend", music, "--user", "zoe").refused("zoe");
    girank("recommend", music, "--user", "ana", "--resource", "tag:jazz")
        .refused("is a tag, not a resource");
    girank("recommend", music, "--queries", Inputs.file(folder, "ana\nana\tabba\n"))
        .refused("line 2", "abba");
  }

  /** One post of each of 500 users who have five or more, on an artist that has three or more. */
  private static List<Post> leaveOut(Set<Post> posts, int seed) {
    Map<String, Long> listeners =
        posts.stream().collect(Collectors.groupingBy(Post::resource, Collectors.counting()));
    List<List<Post>> users =
        new ArrayList<>(
            posts.stream()
                .collect(Collectors.groupingBy(Post::user, TreeMap::new, Collectors.toList()))
                .values());
    Random random = new Random(seed);
    Collections.shuffle(users, random);
    return users.stream()
        .filter(own -> own.size() >= 5)
        .map(
            own ->
                own.stream()
                    .filter(post -> listeners.getOrDefault(post.resource(), 0L) >= 3)
                    .toList())
        .filter(own -> !own.isEmpty())
        .limit(500)
        .map(own -> own.get(random.nextInt(own.size())))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {101, 102})
  void postsLeftOutOfLastFmAreFoundAgain(int seed) throws IOException {
    Map<Post, Set<String>> posts = new LinkedHashMap<>();
    Files.readAllLines(Inputs.real("lastfm/user_taggedartists.dat")).stream()
        .skip(1)
        .map(line -> line.split("\t", -1))
        .forEach(
            row ->
                posts
                    .computeIfAbsent(new Post(row[0], row[1]), post -> new TreeSet<>())
                    .add(row[2]));
    Map<Post, Set<String>> hidden = new LinkedHashMap<>();
    leaveOut(posts.keySet(), seed)
        .forEach(post -> hidden.put(post, Objects.requireNonNull(posts.remove(post))));
    assertThat(hidden).hasSize(500);
    Path built =
        index(
            builder ->
                posts.forEach(
                    (post, tags) ->
                        tags.forEach(
                            tag -> builder.assignment(post.user(), tag, post.resource()))));
    double found = 0;
    double recall = 0;
    try (Index index = Index.open(built)) {
      for (Map.Entry<Post, Set<String>> left : hidden.entrySet()) {
        Post post = left.getKey();
        List<String> resources =
            index.recommendResources(post.user(), 10).stream().map(Suggestion::name).toList();
        assertThat(resources)
            .noneMatch(resource -> posts.containsKey(new Post(post.user(), resource)));
        found += resources.contains(post.resource()) ? 1 : 0;
        recall +=
            (double)
                    index.recommendTags(post.user(), post.resource(), 5).stream()
                        .filter(tag -> left.getValue().contains(tag.name()))
                        .count()
                / left.getValue().size();
      }
    }
    assertThat(found / hidden.size()).as("artists in the top ten").isGreaterThanOrEqualTo(0.13);
    assertThat(recall / hidden.size()).as("recall of tags at five").isGreaterThanOrEqualTo(0.56);
  }
}
