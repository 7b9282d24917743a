package io.girank.tests;

import static io.girank.tests.Run.girank;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways to name a node, and what is printed for it. */
class NamingTest {
  private static final String LABEL = "<http://www.w3.org/2000/01/rdf-schema#label>";

  @TempDir static Path folder;
  private static List<String> graph;

  @BeforeAll
  static void files() {
    graph =
        Run.words(
            Inputs.file(
                folder,
                "@prefix ex: <http://x/> .\nex:Q1 ex:p <http://x/Elm_%28tree%29> . <http://x/Elm_(tree)> ex:p ex:Q3 . ex:Q3 ex:p ex:Q1 ."),
            "--normalize-iris",
            "--redirects",
            Inputs.file(folder, "<http://x/Old> <x:redirect> <http://x/Elm_(tree)> .\n"),
            "--labels",
            Inputs.file(
                folder,
                """
            <http://x/Elm_(tree)> L "Ulme"@de .
            <http://x/Elm_(tree)> L "The elm"@en .
            <http://x/Q1> L "Twin"@fr .
            <http://x/Q1> L "Plain" .
            <http://x/Q3> L "Twin"@fr .
            """
                    .replace(" L ", " " + LABEL + " ")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Elm_(tree)",
        "Elm_%28tree%29",
        "ex:Elm_(tree)",
        "own:Elm_(tree)",
        "Old",
        "The elm"
      })
  void everySpellingNamesTheNodeInARankingAndInAPath(String name) {
    List<String> common = Run.words(graph, "--prefix", "own=http://x/");
    assertThat(
            girank(
                    "pagerank",
                    common,
                    "--personalize",
                    name + "=2",
                    "--damping",
                    0,
                    "--iterations",
                    1)
                .rows()
                .get(0))
        .containsExactly("1", "http://x/Elm_(tree)", "1.0", "The elm");
    assertThat(girank("path", "'" + name + "' :: ex:p", common).ok().out())
        .isEqualTo("http://x/Elm_(tree)\thttp://x/p\thttp://x/Q3\tThe elm\tTwin\n");
  }

  @Test
  void aSavedGraphKeepsItsRedirectsAndItsUnicodeForm() {
    Path saved = folder.resolve("composed");
    girank(
            "load",
            Inputs.file(folder, "from,to\na,caf\u00e9\ncafe\u0301,b\n"),
            "--normalize-unicode",
            "--redirects",
            Inputs.file(folder, "from,to\na,x\n"),
            "--redirects",
            Inputs.file(folder, "from,to\nb,y\n"),
            "-o",
            saved)
        .ok();
    assertThat(girank("pagerank", saved, "--personalize", "cafe\u0301", "--damping", 0.5).scores())
        .containsOnlyKeys("x", "caf\u00e9", "y")
        .containsEntry("x", 0.0);
  }

  @Test
  void severalMatchesAreListedAndOnlyANearMissIsSuggested() {
    girank("distances", graph, "--seed", "Twin").refused("ambiguous", "http://x/Q1", "http://x/Q3");
    girank("path", "Twin :: *", graph).refused("ambiguous", "http://x/Q1", "http://x/Q3");
    girank("pagerank", graph, "--start", "elm (tere)")
        .refused("did you mean 'http://x/Elm_(tree)'");
    girank("pagerank", graph, "--start", "Oak").refused("names no node", "--labels");
  }

  @Test
  void theLanguageAskedForComesFirstThenUntaggedThenAny() {
    assertThat(girank("distances", graph, "--seed", "Old", "--language", "de").ok().out())
        .isEqualTo(
            "name\thttp://x/Elm_(tree)\tlabel\nhttp://x/Elm_(tree)\t0\tUlme\nhttp://x/Q1\t2\tPlain\nhttp://x/Q3\t1\tTwin\n");
  }

  @Test
  void aResourceIsPreferredByItsLabel() {
    assertThat(
            girank(
                    "folkrank",
                    Inputs.file(folder, "user,tag,item\nu,x,1\nv,y,2\n"),
                    "--labels",
                    Inputs.file(folder, "id,title\n2,Heat\n"),
                    "--prefer",
                    "resource:Heat",
                    "--iterations",
                    3)
                .rows()
                .get(0))
        .contains("2", "Heat");
  }

  @Test
  void inspectShowsTheReadingAndTheCommand() {
    Path table =
        Inputs.file(
            folder, "when;head;relation;tail\n2020-01-01;a;likes;b\n2020-01-02;b;likes;c\n");
    assertThat(girank("inspect", table, "--drop-nodes", "x *").ok().out())
        .contains(
            "semicolon",
            "1 'when': not used",
            "3 'relation': relation",
            "a -[likes]-> b",
            "100.0% likes",
            "girank pagerank " + table + " --drop-nodes 'x *'");
    assertThat(girank("inspect", Inputs.ROOT.resolve("examples/bookmarks.csv")).ok().out())
        .contains("girank adaptedrank");
  }

  @Test
  void aWikisDumpGivesItsRanking() {
    Run run =
        girank("pagerank", Inputs.real("chwiki"), "--format", "mediawiki", "--tolerance", 1e-8);
    run.includesScores(
        Map.of("Estados_Unidus", 0.107921, "España", 0.050225, "Madrid", 0.043451), 1e-6);
    assertThat(run.err()).contains("582 nodes, 1,120 links", "links to missing pages");
  }

  @Test
  void aColumnThatIsQuotedThroughoutLosesItsQuotesDespiteAStray() {
    String rows =
        IntStream.range(0, 20)
            .mapToObj(row -> "u" + row + "\t\"jazz\"\tr" + row + "\n")
            .collect(Collectors.joining());
    assertThat(
            girank(
                    "inspect",
                    Inputs.file(folder, "user\ttag\tresource\n" + rows + "u\t\"two\nlines\"\tr\n"))
                .ok()
                .out())
        .contains("user u0, tag jazz, resource r0");
  }
}
