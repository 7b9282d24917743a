package io.girank.tests.shape;

import static io.girank.tests.Run.girank;
import static org.assertj.core.api.Assertions.assertThat;

import io.girank.tests.Inputs;
import io.girank.tests.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The smallest graphs, and those in which blocks end up empty. */
@Tag("slow")
class SmallShapesTest {
  private static final String PIECES = "b>a a>c c>b c>d x>y z>z";

  @TempDir Path folder;

  private Run run(String command, String links, Object... flags) {
    return girank(command, Inputs.links(folder, links), List.of(flags));
  }

  @ParameterizedTest
  @ValueSource(strings = {"components", "stats", "harmonic", "hits"})
  void anEmptyGraphIsRefused(String command) {
    girank(command, Inputs.file(folder, "# nothing\n")).refused("is empty");
  }

  @ParameterizedTest
  @ValueSource(strings = {"blocks", "nodes"})
  void aSingleNodeWithALoop(String layout) {
    List<String> flags = List.of("--layout", layout);
    assertThat(run("components", "a>a", flags, "--strong").rows())
        .containsExactly(List.of("a", "a"));
    run("harmonic", "a>a", flags).hasScores(Map.of("a", 0.0), 0);
    run("hits", "a>a", flags).hasScores(Map.of("authority:a", 1.0, "hub:a", 1.0), 0);
    assertThat(Measures.of(run("stats", "a>a", flags)))
        .containsAllEntriesOf(
            Map.of(
                "nodes",
                1.0,
                "loops",
                1.0,
                "dangling",
                0.0,
                "diameter",
                0.0,
                "average_distance",
                0.0));
  }

  @Test
  void aNodeWithNoLinksIsAComponent() {
    Path file = Inputs.file(folder, "*Vertices 3\n1 \"a\"\n2 \"b\"\n3 \"c\"\n*Arcs\n3 2\n");
    assertThat(girank("components", file).rows())
        .containsExactly(List.of("a", "a"), List.of("b", "b"), List.of("c", "b"));
    assertThat(Measures.of(girank("stats", file)))
        .containsAllEntriesOf(Map.of("dangling", 2.0, "components", 2.0, "diameter", 1.0));
  }

  @Test
  void settingsThatCannotWorkAreRefused() {
    run("harmonic", "a>b", "--registers", 100).refused("--registers", "power of two");
    run("stats", "a>b", "--registers", 64, "--exact").refused("--exact");
    run("hits", "a>b>0", "--weighted").refused("all 0");
    run("distances", "a>b>-1", "--weighted", "--seed", "a").refused("'-1'");
    run("pagerank", PIECES, "--largest-component", "--personalize", "x")
        .refused("'x' names no node of the largest component");
  }

  @ParameterizedTest
  @CsvSource({
    "pagerank --top all --blocks 16",
    "pagerank --top all --layout nodes",
    "hits --top all --blocks 16",
    "harmonic --top all --blocks 16",
    "stats --blocks 16",
    "stats --layout nodes",
    "components --blocks 16",
    "distances --seeds 2 --blocks 16",
    "distances --seed a --direction both --layout nodes",
    "path *::*>*"
  })
  void theLargestComponentGivesWhatItWouldAlone(String command) {
    List<String> job = List.of(command.split(" "));
    Run run = girank(job, Inputs.links(folder, PIECES), "--largest-component");
    run.isLike(girank(job, Inputs.links(folder, "b>a a>c c>b c>d")));
    assertThat(run.err()).contains("Kept the largest component of 3: 4 of 7 nodes.");
  }

  @ParameterizedTest
  @CsvSource({
    "socialrank --blocks 16",
    "adaptedrank --layout nodes",
    "folkrank --prefer tag:x --blocks 3"
  })
  void soDoesThatOfAFolksonomy(String command) {
    String largest = "user,tag,resource\nu,x,r\nu,y,s\nv,x,s\nv,z,t\n";
    List<String> job = Run.words(List.of(command.split(" ")), "--top", "all", "--iterations", 5);
    girank(job, Inputs.file(folder, largest + "w,q,p\n"), "--largest-component")
        .isLike(girank(job, Inputs.file(folder, largest)));
  }

  @Test
  void aSavedGraphCanBeCutDownWhenItIsSavedOrRead() {
    Path links = Inputs.links(folder, PIECES);
    Run alone = girank("pagerank", links, "--largest-component");
    girank("load", links, "-o", folder.resolve("whole")).ok();
    girank("load", links, "-o", folder.resolve("cut"), "--largest-component").ok();
    girank("pagerank", folder.resolve("whole"), "--largest-component").isLike(alone);
    girank("pagerank", folder.resolve("cut")).isLike(alone);
    girank("stats", folder.resolve("whole")).isLike(girank("stats", links));
  }

  @Test
  void aComponentsFolderSelectsNodes() {
    Path core = folder.resolve("core");
    run("components", PIECES, "--strong", "--largest-component", "-o", core).ok();
    run("pagerank", PIECES, "--keep-nodes", core).isLike(run("pagerank", "b>a a>c c>b"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "components | name,component | d,a",
        "stats --exact | measure,value | diameter,2",
        "harmonic --exact | rank,name,score | 1,d,1.8333",
        "hits | rank,kind,name,score | ,hub,c,",
        "distances --weighted --seed a | name,a | d,2"
      })
  void eachResultCanBeExported(String command, String header, String row) throws IOException {
    Path output = folder.resolve("out");
    girank(
            List.of(command.split(" ")),
            Inputs.links(folder, PIECES.replaceAll(" |$", ">1$0")),
            "-o",
            output)
        .ok();
    Path table = folder.resolve("table.csv");
    girank("export", output, "--to", table).ok();
    assertThat(Files.readString(table)).contains(header, row);
  }

  @Test
  void theReportPlotsDegreesAndDistancesAndKeepsAFileNameAsText() throws IOException {
    Path links = Files.move(Inputs.links(folder, PIECES), folder.resolve("<img src=x>.tsv"));
    girank("stats", links, "-o", folder.resolve("out")).ok();
    Document page = Jsoup.parse(folder.resolve("out/report.html"));
    assertThat(page.select("svg")).hasSize(2);
    assertThat(page.select("img, script")).isEmpty();
    assertThat(page.text())
        .contains("<img src=x>.tsv", "Degrees", "Distances along links", "diameter 2");
  }
}
