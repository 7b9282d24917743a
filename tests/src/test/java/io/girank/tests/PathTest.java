package io.girank.tests;

import static io.girank.tests.Run.girank;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code girank path} as whole jobs. The language itself is tested beside its vertex program. */
class PathTest {
  private static final Path SOCIAL = Inputs.ROOT.resolve("examples/social.nt");

  @TempDir Path folder;

  @Test
  void searchesFromEveryNodeOfAnEdgeListEndOnCycles() {
    Run run = girank("path", "* :: * (*)", Inputs.links(folder, "a>b b>a c>d a>b"), "--blocks", 7);
    assertThat(run.ok().out()).isEqualTo("a\t*\tb\nb\t*\ta\nc\t*\td\n");
  }

  @Test
  void aNameThatLooksLikeALiteralOrHoldsATabStaysAName() {
    Path links = Inputs.file(folder, "source,target\na,\"\"\"7\"\"\"\na,\"x\ty\\\"\n");
    assertThat(girank("path", "a :: * [prefix('')]", links).ok().out())
        .isEqualTo("a\t*\t\"7\"\na\t*\tx\\ty\\\\\n");
  }

  @Test
  void aKeptRunHasTheQueryAndTheNodesAtEachDepth() {
    Path output = folder.resolve("out");
    Run run = girank("path", "Ana :: knows [age = min(30)] (*3).count()", SOCIAL, "-o", output);
    assertThat(run.ok().out()).isEqualTo("3\n");
    assertThat(run.err()).contains("by depth: 1: 2; 2: 2; 3: 1.");
    JsonNode facts = Inputs.runJson(output);
    assertThat(facts.at("/parameters/query").asText()).startsWith("Ana :: knows [age = min(30)]");
    assertThat(facts.at("/searches/0/reached_by_depth")).hasToString("[2,2,1]");
  }

  @Test
  void aNodeWithoutTheLinkGivesAnEmptyAnswerAndSaysSo() {
    Run run = girank("path", "Eva :: knows", SOCIAL).ok();
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("No path gets through step 1");
  }

  @Test
  void aSyntaxErrorShowsACaret() {
    Run run = girank("path", "Ana :: knows >", SOCIAL);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err())
        .contains("expected a name", "\n  Ana :: knows >\n" + " ".repeat(16) + "^");
  }

  @Test
  void whatTheInputLacksIsNamed() {
    girank("path", "'${user.name}' :: knows", SOCIAL).refused("start node '${user.name}'");
    girank("path", "* :: knows", Inputs.links(folder, "a>b")).refused("'knows'", "write *");
  }

  @Test
  void anAverageOfTextShowsTheValue() {
    girank("path", "Ana :: name.avg()", SOCIAL).refused("avg()", "\"Ana Adler\"");
  }

  @Test
  void aQueryThatExplodesIsStopped() {
    girank("path", "a :: * (60)", Inputs.links(folder, "a>a a>b b>a b>b"), "--max-paths", 100)
        .refused("step 1", "--max-paths");
  }

  @Test
  void wikispeediaIsSearchedFromTheSun() throws IOException {
    Path links = Inputs.real("wikispeedia/links.tsv");
    Run count = girank("path", "Sun :: * (*).count()", links).ok();
    assertThat(count.out()).isEqualTo("4054\n");
    assertThat(count.err()).contains("1: 74; 2: 1,201; 3: 2,141; 4: 554; 5: 76; 6: 7; 7: 1.");

    String[] path =
        girank("path", "Sun :: * (*).distance('Zebra')", links).ok().out().strip().split("\t");
    assertThat(path).hasSize(8).startsWith("3", "Sun").endsWith("Zebra");
    assertThat(Files.readAllLines(links))
        .contains(path[1] + "\t" + path[3], path[3] + "\t" + path[5], path[5] + "\t" + path[7]);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
          mappingbased-objects-uncleaned ==> * :: successor.count() ==> 341
          mappingbased-objects-uncleaned ==> * :: successor (2).count() ==> 228
          mappingbased-objects-uncleaned ==> * :: dbo:successor (3).count() ==> 195
          mappingbased-objects-uncleaned ==> * :: country > capital.count() ==> 265
          infobox-properties ==> * :: የመሬትስፋት [min(1e6)].sum() ==> 702364794
          infobox-properties ==> አዲስ_አበባ :: ^ዋናከተማ [ስም = prefix('ኢትዮ')] [equals(dbr:ኢትዮጵያ)] > dbp:የሕዝብብዛትግምት.avg() ==> 93578567
          """)
  void amharicDbpediaGivesTheKnownFigures(String file, String query, String figure) {
    Path dump = Inputs.real("dbpedia-am/" + file + ".ttl.bz2");
    assertThat(girank("path", query, dump).ok().out()).isEqualTo(figure + "\n");
  }
}
