package io.girank.tests;

import static io.girank.tests.Run.girank;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the command line promises whatever the algorithm: refusals, folders, reports. */
class CommandLineTest {
  @TempDir Path folder;

  private static List<String> names(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).toList();
    }
  }

  @Test
  void inputsWithNoGraphAreRefusedInOneSentence() throws IOException {
    byte[] noise = new byte[4000];
    new Random(1).nextBytes(noise);
    Map<Path, String> causes =
        Map.of(
            folder.resolve("absent.tsv"), "absent.tsv",
            Inputs.file(folder, ""), "empty",
            Inputs.file(folder, "<http://x/a> <http://x/p> \"text\" .\n"), "literal",
            Files.write(folder.resolve("noise"), noise), "binary");
    causes.forEach(
        (file, cause) -> {
          Run run = girank("pagerank", file, "-o", folder.resolve("out"));
          run.refused(cause);
          assertThat(run.err().lines()).hasSize(1);
          assertThat(folder.resolve("out")).doesNotExist();
        });
  }

  @Test
  void wrongCallsSayWhatWasMeant() {
    Path links = Inputs.links(folder, "a>b");
    girank("pagernak", links).refused("no command 'pagernak'", "pagerank");
    girank("pagerank", links, "-o", ".").refused(Path.of("").toAbsolutePath() + " already exists");
    girank("pagerank", links, "--dampng", 1).refused("--damping");
    girank("pagerank", links, "--damping", 1.5).refused("--damping", "from 0 to 1", "1.5");
    girank("pagerank", links, "--top", "few").refused("--top", "few");
    girank("pagerank", links, "-D", "girank.dampng=0.5").refused("girank.dampng", "girank.damping");
    girank("pagerank", links, "-D", "girank.clean-tags=none")
        .refused("pagerank has no key girank.clean-tags");
    girank("pagerank", links, "--conf", links).refused("Hadoop XML");
    girank("pagerank", links, "--labels", folder.resolve("absent")).refused("absent");
    girank("pagerank", links, "--warm-start", folder).refused("not a finished girank run");
  }

  @ParameterizedTest
  @CsvSource({
    "pagerank in --damping 0.5 --damping=0.7, --damping",
    "pagerank in -o a --output b, --output",
    "pagerank in --strict --strict=false, --strict",
    "pagerank in -Dgirank.damping=0.5 -D girank.damping=0.7, -D girank.damping",
    "export in --to a.csv --to b.csv, --to",
    "sweep -o a --vary top=1 --repeat 1 --repeat 2 -- pagerank in, --repeat",
    "sweep -o a --vary top=1 -- pagerank in --threads 1 --threads 2, --threads"
  })
  void aSecondValueOfAFlagThatTakesOneIsRefused(String line, String flag) {
    girank(List.of(line.split(" "))).refused(flag + " takes one value");
  }

  @Test
  void repeatsThatLoseNothingAreTaken() {
    String flags =
        "--seed a --seed b --strict --strict --top 1 --top=1 -Dx=1 -Dx=1 -Dy=2 --dry-run";
    assertThat(
            girank("distances", Inputs.links(folder, "a>b"), List.of(flags.split(" "))).ok().out())
        .contains("girank.seed=a,b", "girank.strict=true", "-Dx=1", "-Dy=2");
  }

  @Test
  void whatThePrintedRowsLackIsSaid() {
    Path links = Inputs.links(folder, "a>b b>c");
    assertThat(girank("distances", links, "--seed", "a", "--top", 2).ok().err())
        .contains("first 2 of 3 nodes", "--top all");
    assertThat(
            girank("pagerank", links, "--labels", Inputs.file(folder, "name,label\nA,Ant\n"))
                .ok()
                .err())
        .contains("no label for any printed node");
  }

  @Test
  void helpHasExamplesAndTheDeclaredDefaults() {
    assertThat(girank("pagerank", "--help").ok().out()).contains("Examples:", "--damping", "0.85");
  }

  @Test
  void flagsWinOverSettingsWhichWinOverFiles() {
    Path settings =
        Inputs.file(
            folder,
            """
        <configuration>
          <property><name>girank.damping</name><value>0.1</value></property>
          <property><name>girank.iterations</name><value>1</value></property>
          <property><name>girank.norm</name><value>rmsd</value></property>
        </configuration>""");
    Path output = folder.resolve("out");
    girank(
            "pagerank",
            Inputs.links(folder, "a>b"),
            "--conf",
            settings,
            "-D",
            "girank.damping=0.2",
            "-Dgirank.iterations=2",
            "--damping",
            0.3,
            "-o",
            output)
        .ok();
    assertThat(Inputs.runJson(output).path("parameters").toString())
        .contains("\"damping\":\"0.3\"", "\"iterations\":\"2\"", "\"norm\":\"rmsd\"");
  }

  @Test
  void anOutputFolderDescribesItsRunAndListsEveryBrokenLine() throws IOException {
    Path output = folder.resolve("with space, comma and ü");
    String triples =
        "<http://x/a> <http://x/p> <http://x/b> .\n" + "<http://x/a> broken\n".repeat(7);
    Run run =
        girank(
                "pagerank",
                Inputs.file(folder, triples),
                "--format",
                "ntriples",
                "--iterations",
                3,
                "-o",
                output)
            .ok();

    assertThat(names(output))
        .contains("_SUCCESS", "run.json", "rejected.tsv")
        .anyMatch(name -> name.startsWith("part-"))
        .noneMatch(name -> name.contains("work"));
    assertThat(Files.readAllLines(output.resolve("rejected.tsv"))).hasSize(1 + 7);
    assertThat(run.err()).contains("line 2", "7 broken lines").doesNotContain("line 8");
    JsonNode facts = Inputs.runJson(output);
    assertThat(
            Stream.of("format_version", "nodes", "links", "rejected_lines", "iterations")
                .map(name -> facts.path(name).asInt()))
        .containsExactly(1, 2, 1, 7, 3);
    assertThat(facts.path("residuals")).hasSize(3);
    assertThat(facts.path("seconds").fieldNames())
        .toIterable()
        .contains("start", "read", "build", "compute", "write", "total");
    assertThat(facts.path("peak_memory_bytes").asLong()).isPositive();
  }

  @Test
  void tooManyBrokenLinesOrOneUnderStrictFailTheJob() {
    String good = "<http://x/a> <http://x/p> <http://x/b> .\n";
    girank(
            "pagerank",
            Inputs.file(folder, good.repeat(80) + "<http://x/a> broken\n".repeat(11)),
            "--format",
            "ntriples")
        .refused("11 of", "91 lines");
    girank(
            "pagerank",
            Inputs.file(folder, good + "<http://x/a> broken\n"),
            "--format",
            "ntriples",
            "--strict")
        .refused("line 2");
  }

  @Test
  void overwriteReplacesOnlyGiranksFilesAndOnlyWithAWholeResult() throws IOException {
    Path output = folder.resolve("out");
    girank("pagerank", Inputs.links(folder, "a>b"), "--iterations", 1, "--threads", 4, "-o", output)
        .ok();
    Files.writeString(output.resolve("my-notes.txt"), "mine");
    List<String> before = names(output);
    Path larger = Inputs.links(folder, "a>b b>c");

    girank("pagerank", larger, "-o", output).refused("already exists", "--overwrite");
    girank("pagerank", larger, "-o", output, "--overwrite", "--start", "z").refused("'z'");
    assertThat(names(output)).containsExactlyInAnyOrderElementsOf(before);
    assertThat(Inputs.runJson(output).path("nodes").asInt()).isEqualTo(2);

    assertThat(
            girank(
                    "pagerank",
                    larger,
                    "--iterations",
                    1,
                    "--threads",
                    1,
                    "-o",
                    output,
                    "--overwrite")
                .scores())
        .containsOnlyKeys("a", "b", "c");
    assertThat(output.resolve("my-notes.txt")).hasContent("mine");
    girank("pagerank", larger, "-o", folder, "--overwrite")
        .refused("not a folder that girank wrote");
  }

  @Test
  void labelsAddAColumn() {
    Run run =
        girank(
            "pagerank",
            Inputs.links(folder, "a>b"),
            "--iterations",
            1,
            "--labels",
            Inputs.file(folder, "name\tlabel\nb\tThe Bee\n"));
    assertThat(run.out()).startsWith("rank\tname\tscore\tlabel\n");
    assertThat(run.rows())
        .extracting(row -> row.get(1) + "=" + row.get(3))
        .containsExactly("b=The Bee", "a=");
  }
}
