package io.girank.tests;

import static io.girank.tests.Run.girank;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The three folksonomy rankings on published examples and files. */
class FolksonomyTest {
  private static final String SEVEN =
      """
      user,tag,resource
      1,inspiration,ted
      1,design,colourlovers
      1,portfolio,behance
      1,design,behance
      2,inspiration,colourlovers
      2,portfolio,behance
      2,inspiration,behance
      """;
  private static final List<String> NODES =
      List.of(
          "resource:ted",
          "resource:colourlovers",
          "resource:behance",
          "user:1",
          "user:2",
          "tag:inspiration",
          "tag:design",
          "tag:portfolio");

  @TempDir Path folder;

  /** A capital J with a caron has no composed form, but the small letter has. */
  @Test
  void aPreferredTagIsCleanedAsThoseOfTheInputAre() {
    String tag = "J\u030cam";
    Path tags = Inputs.file(folder, SEVEN.replace("design", tag));
    Run run = girank("folkrank", tags, "--prefer", "tag:" + tag, "--kind", "tag", "--top", 1);
    assertThat(run.rows().get(0)).contains("\u01f0am");
  }

  private Run seven(String command, Object... flags) {
    return girank(command, Inputs.file(folder, SEVEN), "--tolerance", 1e-13, List.of(flags));
  }

  private static Map<String, Double> table(double... scores) {
    return IntStream.range(0, scores.length)
        .boxed()
        .collect(Collectors.toMap(NODES::get, i -> scores[i]));
  }

  @ParameterizedTest
  @ValueSource(strings = {"blocks", "nodes"})
  void sevenAssignmentsGiveThePublishedScores(String layout) {
    seven("socialrank", "--layout", layout)
        .hasScores(
            table(
                0.238137369129,
                0.434347923542,
                0.868695847083,
                0.771775267754,
                0.635895381398,
                0.596410913369,
                0.493300682153,
                0.633204911070),
            2e-12);
    seven("adaptedrank", "--layout", layout)
        .hasScores(
            table(1 / 21.0, 2 / 21.0, 4 / 21.0, 4 / 21.0, 3 / 21.0, 3 / 21.0, 2 / 21.0, 2 / 21.0),
            1e-12);
    seven("adaptedrank", "--scaling", "euclidean", "--layout", layout)
        .hasScores(
            table(
                0.28067641,
                0.36922044,
                0.38455142,
                0.40247367,
                0.35457806,
                0.38329119,
                0.32145529,
                0.31473947),
            1e-8);
    seven("folkrank", "--prefer", "tag:Design", "--layout", layout)
        .hasScores(
            table(
                -0.012183237,
                -0.001949120,
                -0.008594916,
                0.003897113,
                -0.019048629,
                -0.019688239,
                0.071179753,
                -0.013612726),
            1e-9);
  }

  @Test
  void ranksCountPerKindAndKindPicksOne() {
    assertThat(seven("socialrank", "--top", 1).rows())
        .extracting(row -> row.subList(0, 3).toString())
        .containsExactly("[1, resource, behance]", "[1, tag, portfolio]", "[1, user, 1]");
    assertThat(seven("socialrank", "--kind", "user").scores()).containsOnlyKeys("user:1", "user:2");
  }

  @Test
  void wrongSettingsSayWhatToDo() {
    seven("folkrank", "--prefer", "tag:desing")
        .refused("'tag:desing'", "did you mean 'tag:design'");
    seven("folkrank", "--prefer", "design").refused("tag:NAME");
    seven("folkrank").refused("--prefer");
    seven("adaptedrank", "--alpha", 0.5).refused("must sum to 1");
    girank("socialrank", Inputs.file(folder, "user,foo,bar,baz\n1,2,3,4\n")).refused("--columns");
  }

  @Test
  void emptyTagsAreCounted() {
    Run run =
        girank("socialrank", Inputs.file(folder, SEVEN + "3, ,ted\n"), "--iterations", 1).ok();
    assertThat(run.err()).contains("empty tags: 1", "7 assignments");
    girank("socialrank", Inputs.file(folder, "user,tag,resource\nana,,r1\nben,,r2\n"))
        .refused("empty tags: 2");
  }

  private Run lastFm(String command, Object... flags) {
    return girank(
        command,
        Inputs.real("lastfm/user_taggedartists.dat"),
        "--tag-names",
        Inputs.real("lastfm/tags.dat"),
        "--labels",
        Inputs.real("lastfm/artists.dat"),
        "--tolerance",
        1e-11,
        List.of(flags));
  }

  @Test
  void lastFmSocialPageRank() {
    Run run = lastFm("socialrank");
    run.includesScores(
        Map.of(
            "resource:227",
            0.152226023,
            "resource:154",
            0.140754749,
            "tag:rock",
            0.496756272,
            "user:1929",
            0.196454594),
        1e-9);
    assertThat(run.err())
        .contains("186,479 assignments, 1,892 users, 9,749 tags, 12,523 resources");
  }

  @Test
  void lastFmJazzIsMilesDavis() {
    Run run = lastFm("folkrank", "--prefer", "tag:jazz");
    run.includesScores(
        Map.of(
            "resource:610", 0.000918507582, "tag:jazz", 0.0891199113, "tag:blues", 0.000426237705),
        1e-10);
    assertThat(run.rows().get(0)).endsWith("Miles Davis");
  }

  @Test
  void movieLensIsReadAsPublished() {
    // With gamma 0 the limit follows the number of assignments: 181 for Pulp Fiction, then 54.
    Run run =
        girank(
            "adaptedrank",
            Inputs.real("movielens/tags.csv"),
            "--labels",
            Inputs.real("movielens/movies.csv"),
            "--kind",
            "resource");
    assertThat(run.rows().get(0)).contains("296", "Pulp Fiction (1994)");
    assertThat(run.scores().get("resource:296") / run.scores().get("resource:2959"))
        .isCloseTo(181 / 54.0, within(1e-3));
    assertThat(run.err()).contains("58 users", "1,572 resources");
  }
}
