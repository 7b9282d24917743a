package io.girank.tests;

import static io.girank.tests.Run.girank;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.girank.api.Index;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** From raw files to results, through the jobs. */
class SearchTest {
  private static final Path WIKI = Inputs.ROOT.resolve("examples/wiki");

  @TempDir static Path folder;
  private static Path wiki;

  @BeforeAll
  static void indexTheExample() {
    wiki = folder.resolve("wiki");
    girank(
            "index",
            "-o",
            wiki,
            "--links",
            WIKI.resolve("links.tsv"),
            "--text",
            WIKI.resolve("text.tsv"),
            "--shares",
            WIKI.resolve("shares.tsv"),
            "--iterations",
            8)
        .ok();
  }

  private static List<String> names(Run search) {
    return search.rows().stream().map(row -> row.get(1)).toList();
  }

  @ParameterizedTest
  @CsvSource({"sun, Sun, Java, Sun_Microsystems, Mars", "apple, Apple, Swift, Apple_Inc., Pear"})
  void theStartNodeDecidesWhatAWordMeans(
      String query, String usual, String from, String meant, String nearUsual) {
    assertThat(names(girank("search", wiki, query))).startsWith(usual);
    assertThat(names(girank("search", wiki, query, "--from", nearUsual))).startsWith(usual);
    assertThat(names(girank("search", wiki, query, "--from", from)))
        .startsWith(meant)
        .doesNotContain(from);
    assertThat(
            names(
                girank(
                    "search",
                    wiki,
                    query,
                    "--from",
                    from,
                    "--weight",
                    "closeness=0",
                    "--weight",
                    "neighbours=0")))
        .startsWith(usual);
  }

  @Test
  void everyStartNodeCounts() {
    Run both = girank("search", wiki, "sun", "--from", "Sun", "--from", "Java");
    assertThat(names(both)).startsWith("Sun_Microsystems").doesNotContain("Sun", "Java");
    girank("search", wiki, "sun", "--from", "Atlantis", "--from", "Java").refused("Atlantis");
    girank("search", wiki, "sun", "--weight", "rank=0", "--weight", "rank=2").refused("twice");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void closingAnIndexUnmapsItsFiles() throws IOException {
    Path maps = Path.of("/proc/self/maps");
    Index index = Index.open(wiki);
    assertThat(Files.readString(maps)).contains(wiki + "/graph/out.targets");
    index.close();
    index.close();
    assertThat(Files.readString(maps)).doesNotContain(wiki + "/");
    assertThatThrownBy(() -> index.connect("Mars", "Sun", false))
        .hasMessage("The index is closed.");
  }

  /** All link to the authority, and the hub to most. */
  @ParameterizedTest
  @ValueSource(strings = {"harmonic", "hits"})
  void aFinishedCentralityIsTheStaticRank(String command) {
    Path job = folder.resolve(command);
    Path index = folder.resolve(command + "-index");
    girank(command, Inputs.links(folder, "x_hub>x_top x_hub>x_mid x_low>x_top"), "-o", job).ok();
    girank("index", "-o", index, "--job", job).ok();
    assertThat(names(girank("search", index, "x")))
        .containsExactly("x_top", "x_mid", "x_hub", "x_low");
  }

  @Test
  void aBuildThatMeetsBadPagesKeepsItsJobs() throws IOException {
    Path pages = Files.createDirectory(folder.resolve("no-pages"));
    List<String> build =
        Run.words(
            "index",
            "-o",
            folder.resolve("kept"),
            "--links",
            Inputs.links(folder, "a>b"),
            "--pages",
            pages);
    Run refused = girank(build);
    refused.refused("no HTML or text file");
    assertThat(refused.err()).contains("--resume");
    Files.writeString(pages.resolve("a.txt"), "aardvark");
    assertThat(girank(build, "--resume").ok().err())
        .contains("Keeping the finished pagerank.")
        .doesNotContain("Running");
    assertThat(names(girank("search", folder.resolve("kept"), "aardvark"))).containsExactly("a");
  }

  @Test
  void explainShowsPartsThatAddUpToTheScore() {
    Run run = girank("search", wiki, "sun", "--from", "Java", "--explain", "--top", 1);
    assertThat(run.out())
        .startsWith(
            "rank\tname\tscore\tlabel\ttext_part\trank_part\tshares_part\tcloseness_part\thops\tneighbours_part\n");
    List<String> row = run.rows().get(0);
    assertThat(
            IntStream.of(4, 5, 6, 7, 9).mapToObj(row::get).mapToDouble(Double::parseDouble).sum())
        .isCloseTo(Double.parseDouble(row.get(2)), within(1e-9));
    assertThat(Double.parseDouble(row.get(6))).isCloseTo(60 / 900.0 + 4 / 200.0, within(1e-6));
    assertThat(row.get(8)).isEqualTo("1");
  }

  @Test
  void saysWhatItCorrectedAndCountsRanksFromTheOffset() {
    Run run = girank("search", wiki, "microsytsems").ok();
    assertThat(names(run)).startsWith("Sun_Microsystems");
    assertThat(run.err()).contains("Corrected \"microsytsems\" to \"microsystems\".");
    assertThat(girank("search", wiki, "sun", "--offset", 1, "--top", 1).rows())
        .containsExactly(girank("search", wiki, "sun").rows().get(1));
  }

  @Test
  void aSavedPageHasItsTitleAndTheLanguageStaysWithTheIndex() throws IOException {
    Path pages = Files.createDirectory(folder.resolve("titled"));
    Files.writeString(pages.resolve("p17.html"), "<title>Das Haus</title><p>Alt");
    Path index = folder.resolve("german");
    girank("index", "-o", index, "--pages", pages, "--language", "de").ok();
    assertThat(girank("search", index, "Häuser").rows().get(0)).contains("p17", "Das Haus");
    assertThat(names(girank("search", index, "p17"))).containsExactly("p17");
  }

  @Test
  void aFileOfQueriesIsNumberedByLine() {
    Run run =
        girank(
            "search",
            wiki,
            "--queries",
            Inputs.file(folder, "sun\r\n\r\nzebra\r\nsun\tJava\r\n"),
            "--top",
            1);
    assertThat(run.out()).startsWith("query\trank\tname\tscore\tlabel\n");
    assertThat(run.rows())
        .extracting(row -> row.get(0) + " " + row.get(2))
        .containsExactly("1 Sun", "4 Sun_Microsystems");
    girank("search", wiki, "--queries", Inputs.file(folder, "sun\nsun\tAtlantis\n"))
        .refused("line 2", "Atlantis");
  }

  @Test
  void wrongCallsAreRefusedAndLeaveNothing() {
    Path output = folder.resolve("refused");
    Path links = WIKI.resolve("links.tsv");
    girank("search", wiki, "sun", "--from", "Atlantis").refused("Atlantis");
    girank("search", wiki).refused("--queries");
    girank("search", folder, "sun").refused(folder.toString(), "not an index");
    girank("serve", output).refused(output.toString());
    girank("serve", wiki, "--port", 70_000).refused("--port");
    girank("index", "-o", output).refused("nothing to index");
    girank("index", "-o", output, "--links", links, "--friends", links).refused("--tags");
    girank("index", "-o", output, "--links", links, "--labels", folder.resolve("absent"))
        .refused("absent");
    girank("index", "-o", output, "--job", wiki).refused("girank index");
    girank("index", "-o", wiki, "--links", links).refused("--overwrite");
    assertThat(output).doesNotExist();
  }

  @Test
  void finishedJobsAndSavedPagesMakeAnIndexThatReplacesAnEarlierOne() throws IOException {
    Path output = folder.resolve("from-jobs");
    Path pages = Files.createDirectory(folder.resolve("pages"));
    Files.writeString(pages.resolve("Mars.html"), "<p>Olympus Mons");
    girank("index", "-o", output, "--text", WIKI.resolve("text.tsv")).ok();
    girank(
            "distances",
            WIKI.resolve("links.tsv"),
            "--seed",
            "Sun",
            "--direction",
            "both",
            "-o",
            folder.resolve("hops"))
        .ok();
    Run index =
        girank(
                "index",
                "-o",
                output,
                "--overwrite",
                "--job",
                folder.resolve("hops"),
                "--pages",
                pages)
            .ok();

    assertThat(index.err()).doesNotContain("Running");
    assertThat(girank("search", output, "olympus", "--from", "Moon", "--explain").rows())
        .extracting(row -> row.get(1) + " " + row.get(8))
        .containsExactly("Mars 3");
    assertThat(girank("search", output, "cinnamon").rows()).isEmpty();
  }

  @Test
  void distancesRunThroughUsersFriendsAndLinkedResourcesWhateverTheirNames() {
    Path output = folder.resolve("people");
    girank(
            "index",
            "-o",
            output,
            "--iterations",
            1,
            "--max-distance",
            "all",
            "--tags",
            Inputs.file(
                folder,
                "user,tag,url\nana,jazz,\"#a, \"\"live\"\"\"\nben,jazz,ana\ncem,jazz,user:ana\n"),
            "--friends",
            Inputs.links(folder, "ana>ben"),
            "--links",
            Inputs.links(folder, "ana>user:ana"))
        .ok();
    assertThat(girank("search", output, "jazz", "--from", "user:ana", "--explain").rows())
        .extracting(row -> row.get(1) + " " + row.get(8))
        .containsExactlyInAnyOrder("#a, \"live\" 1", "ana 2", "user:ana 3");
  }

  @Test
  void lastFmFindsArtistsByTagAndMovesThemTowardAUsersCircle() throws IOException {
    Path output = folder.resolve("lastfm");
    Path tags = Inputs.real("lastfm/user_taggedartists.dat");
    Path friends = Inputs.real("lastfm/user_friends.dat");
    girank(
            "index",
            "-o",
            output,
            "--tags",
            tags,
            "--tag-names",
            Inputs.real("lastfm/tags.dat"),
            "--labels",
            Inputs.real("lastfm/artists.dat"),
            "--friends",
            friends,
            "--iterations",
            5)
        .ok();
    assertThat(girank("search", output, "jazz", "--top", 5).rows())
        .extracting(row -> row.get(3))
        .contains("Miles Davis");

    Map<String, Set<String>> artists = secondColumnByFirst(tags);
    Map<String, Set<String>> circles = secondColumnByFirst(friends);
    List<String> usual = names(girank("search", output, "jazz"));
    List<String> users = circles.keySet().stream().limit(100).toList();
    Path queries =
        Inputs.file(
            folder,
            users.stream().map(user -> "jazz\tuser:" + user + "\n").collect(Collectors.joining()));
    int before = 0;
    int after = 0;
    for (List<String> row : girank("search", output, "--queries", queries).rows()) {
      String user = users.get(Integer.parseInt(row.get(0)) - 1);
      List<Set<String>> circle =
          Stream.concat(Stream.of(user), circles.get(user).stream()).map(artists::get).toList();
      before +=
          circle.stream()
                  .anyMatch(tagged -> tagged.contains(usual.get(Integer.parseInt(row.get(1)) - 1)))
              ? 1
              : 0;
      after += circle.stream().anyMatch(tagged -> tagged.contains(row.get(2))) ? 1 : 0;
    }
    assertThat(after)
        .as("top ten artists that the user or a friend has tagged")
        .isGreaterThan(before * 3 / 2);
  }

  private static Map<String, Set<String>> secondColumnByFirst(Path table) throws IOException {
    return Files.readAllLines(table).stream()
        .skip(1)
        .map(line -> line.split("\t"))
        .collect(
            Collectors.groupingBy(
                row -> row[0],
                TreeMap::new,
                Collectors.mapping(row -> row[1], Collectors.toSet())));
  }

  @Test
  void amharicDbpediaIsFoundByItsLabelsAndThoseOfRedirects() {
    Path output = folder.resolve("amharic");
    girank(
            "index",
            "-o",
            output,
            "--links",
            Inputs.real("dbpedia-am/page-links.ttl.bz2"),
            "--labels",
            Inputs.real("dbpedia-am/labels.ttl.bz2"),
            "--redirects",
            Inputs.real("dbpedia-am/redirects.ttl.bz2"),
            "--iterations",
            3,
            "--seeds",
            64)
        .ok();
    assertThat(names(girank("search", output, "አዲስ አበባ", "--from", "ኢትዮጵያ")))
        .startsWith("http://am.dbpedia.org/resource/አዲስ_አበባ");
    assertThat(names(girank("search", output, "ethiopia")))
        .startsWith("http://am.dbpedia.org/resource/ኢትዮጵያ");
  }
}
