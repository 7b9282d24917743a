package io.girank.tests;

import static io.girank.tests.Run.girank;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A saved graph gives the answers that its files give, or is refused by name. */
@Tag("slow")
class SavedGraphTest {
  private static final List<String> SHORT = Run.words("--iterations", 3, "--top", "all");
  @TempDir static Path folder;
  private static List<String> files;
  private static Path graph;

  @BeforeAll
  static void load() {
    StringBuilder triples = new StringBuilder("@prefix ex: <http://x/> .\n");
    Random random = new Random(13);
    for (int i = 0; i < 200; i++) {
      triples.append(
          "ex:n%d ex:p%d ex:n%d .\n".formatted(random.nextInt(30), i % 2, random.nextInt(40)));
      triples.append(i < 30 ? "ex:n%d ex:age %d .\n".formatted(i, i) : "");
    }
    triples.append("ex:n1 ex:p0 <http://x/a%28b> . <http://x/a(b> ex:p0 ex:Old .\n");
    files =
        Run.words(
            Inputs.file(folder, triples.toString()),
            "--normalize-iris",
            "--redirects",
            Inputs.file(folder, "<http://x/Old> <x:redirect> <http://x/n2> .\n"));
    graph = saved(files, "--threads", 2);
  }

  private static Path saved(Object... arguments) {
    Path output = folder.resolve(UUID.randomUUID().toString());
    assertThat(girank("load", Run.words(arguments), "-o", output).ok().out()).isEmpty();
    return output;
  }

  private static Path copy() throws IOException {
    Path copy = folder.resolve(UUID.randomUUID().toString());
    FileUtils.copyDirectory(graph.toFile(), copy.toFile());
    return copy;
  }

  private static void answersAlike(String line) {
    List<String> words = List.of(line.split(" "));
    List<String> flags =
        Run.words(words, words.get(0).equals("pagerank") ? SHORT : Run.words("--top", "all"));
    girank(flags, graph).isLike(girank(flags, files));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pagerank --threads 1 --personalize Old --personalize ex:n3 --personalize a%28b",
        "pagerank --threads 3 --duplicates count",
        "pagerank --predicate ex:p1 --undirected --drop-nodes n3*",
        "distances --direction both --seed n1 --max-distance all"
      })
  void givesTheAnswersOfItsFiles(String line) {
    answersAlike(line);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pagerank --layout nodes",
        "pagerank --sample 0.5 --drop-loops",
        "pagerank --blocks 5 --exclude-predicate p0",
        "distances --seeds 3",
        "distances --direction in --seeds 3 --layout nodes"
      })
  void givesThemWithOtherFlagsToo(String line) {
    answersAlike(line);
  }

  @Test
  void keepsPredicatesAndLiterals() {
    girank("path", "Old :: ex:p0 > age", graph).isLike(girank("path", "Old :: ex:p0 > age", files));
  }

  @Test
  void takesItsBlocksAsTheyAre() {
    Path output = folder.resolve("ranks");
    Run run =
        girank("pagerank", graph, files.subList(1, 4), SHORT, "--threads", 1, "-o", output).ok();
    assertThat(run.err()).contains("as a saved graph. Its load read", "first link: ");
    assertThat(Inputs.runJson(output).path("blocks").asInt()).isEqualTo(2);
    assertThat(Inputs.runJson(output).path("supersteps").asInt()).isEqualTo(5);
    girank("pagerank", graph, SHORT, "--warm-start", output)
        .isLike(girank("pagerank", files, "--iterations", 6, "--top", "all"));
  }

  @Test
  void keepsWeightsAndNodesWithoutLinks() {
    Path matrix =
        Inputs.file(
            folder, "%%MatrixMarket matrix coordinate real symmetric\n4 4 2\n2 1 0.5\n3 1 2\n");
    Path weighted = saved(matrix, "--weighted");
    Run expected = girank("pagerank", matrix, "--weighted", SHORT);
    girank("pagerank", weighted, SHORT).isLike(expected);
    girank("pagerank", weighted, SHORT, "--blocks", 7).isLike(expected);
    girank("pagerank", weighted, "--undirected").refused("--undirected", "undirected edges");
  }

  @Test
  void keepsAFolksonomy() {
    Path tags =
        Inputs.file(folder, "user,tag,item\nu,Jazz,1\nu,jazz,1\nv,rock,1\nv,jazz,2\nw,pop,2\n");
    Path folksonomy = saved(tags);
    girank("adaptedrank", folksonomy, SHORT).isLike(girank("adaptedrank", tags, SHORT));
    List<String> flags = Run.words(SHORT, "--sample", 0.99, "--prefer", "tag:JAZZ");
    girank("folkrank", folksonomy, flags).isLike(girank("folkrank", tags, flags));
    girank("pagerank", folksonomy).refused("holds a folksonomy");
    girank("adaptedrank", folksonomy, "--clean-tags", "none").refused("--clean-tags");
    girank("adaptedrank", graph).refused("holds links");
  }

  @Test
  void refusesAFlagThatItCannotHonour() {
    girank("pagerank", graph, "--weighted").refused(graph.toString(), "--weighted");
    girank("pagerank", graph, "--columns", "target,source").refused("--columns");
    girank("pagerank", graph, "--redirects", files.get(0)).refused("--redirects", "another value");
    girank("pagerank", files.get(0), "--labels", graph).refused("is a saved graph");
    girank("pagerank", graph.resolve("block-0.girank")).refused("one file of the saved graph");
    Path links = saved(graph, "--links-only");
    girank("pagerank", links, "--predicate", "p0").refused("--predicate", "--links-only");
    girank("path", "n1 :: *", links).refused("--links-only");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"block-1.girank", "records-0-0.girank", "redirects-0.girank", "girank-graph.json"})
  void refusesADamagedFileByName(String name) throws IOException {
    Path copy = copy();
    byte[] bytes = Files.readAllBytes(copy.resolve(name));
    bytes[bytes.length / 2] ^= 1;
    Files.write(copy.resolve(name), bytes);
    girank("pagerank", copy, "--threads", 1).refused(copy.toString(), "damaged", name);
    Files.write(copy.resolve(name), Arrays.copyOf(bytes, 20));
    girank("pagerank", copy).refused(copy.toString(), "damaged", name);
    Files.delete(copy.resolve(name));
    girank("pagerank", copy).refused(copy.toString(), name);
  }

  @Test
  void refusesAnUnfinishedOrNewerGraph() throws IOException {
    Path copy = copy();
    Path manifest = copy.resolve("girank-graph.json");
    Files.writeString(
        manifest,
        Files.readString(manifest).replace("\"format_version\" : 1", "\"format_version\" : 2"));
    girank("pagerank", copy).refused(copy.toString(), "version 2", "newer girank");
    Files.delete(copy.resolve("_SUCCESS"));
    girank("pagerank", copy).refused(copy.toString(), "unfinished");
    Path killed = Files.createDirectories(folder.resolve("killed/_girank-work")).getParent();
    girank("pagerank", killed).refused(killed.toString(), "unfinished");
  }

  @Test
  void isReplacedWhole() throws IOException {
    Path copy = copy();
    girank("load", Inputs.links(folder, "a>b"), "-o", copy).refused("--overwrite");
    girank("load", Inputs.links(folder, "a>b"), "--blocks", 1, "-o", copy, "--overwrite").ok();
    assertThat(copy.toFile().list())
        .filteredOn(name -> name.endsWith(".girank"))
        .containsExactlyInAnyOrder("block-0.girank", "records-0-0.girank");
  }

  /** The folder was written once, and holds the format to what it was then. */
  @Test
  void opensFormatVersion1() {
    Path stored = Inputs.ROOT.resolve("tests/src/test/resources/saved-graph-1");
    Run expected = girank("pagerank", stored.resolve("triples.nt"), SHORT);
    girank("pagerank", stored.resolve("graph"), SHORT, "--blocks", 2).isLike(expected);
    girank("pagerank", stored.resolve("graph"), SHORT, "--blocks", 1).isLike(expected);
  }
}
