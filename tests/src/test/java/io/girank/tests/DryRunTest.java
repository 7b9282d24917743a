package io.girank.tests;

import static io.girank.tests.Run.girank;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.girank.driver.runtime.Cleanup;
import io.girank.driver.runtime.JobZooKeeper;
import io.girank.engine.algorithm.Algorithm;
import io.girank.engine.algorithm.InputKind;
import io.girank.stats.Stats;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.giraph.GiraphRunner;
import org.apache.hadoop.util.ToolRunner;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Gives what {@code --dry-run} prints to a shell, and the shell's words to {@code GiraphRunner} in
 * this JVM.
 */
@Tag("slow")
class DryRunTest {
  private static final String LINKS = "a>b b>c c>a c>d d>b e>a";
  private static final String TAGS = "user,tag,resource\nu1,t1,r1\nu1,t2,r1\nu2,t1,r2\nu2,t2,r1\n";

  private static final Cleanup CLEANUP = new Cleanup();
  private static String zooKeeper;

  @TempDir Path folder;

  @BeforeAll
  static void start() throws Exception {
    zooKeeper = "127.0.0.1:" + JobZooKeeper.serve("127.0.0.1", 0, CLEANUP);
  }

  @AfterAll
  static void stop() {
    CLEANUP.close();
  }

  /** The words that {@code hadoop} gets, each time that it is called. */
  private List<List<String>> calls(Object... command) throws Exception {
    String script =
        "hadoop() { printf '%s\\0' \"$@\" ''; }\n"
            + girank(List.of(command), "--dry-run").ok().out();
    Run shell = new Launch(folder, Map.of("ZOOKEEPER", zooKeeper), "sh", "-c", script).end();
    return Stream.of(shell.ok().out().split("\0\0"))
        .map(call -> List.of(call.split("\0")))
        .toList();
  }

  /** Runs the line on Hadoop's local runner, and gives its output folder. */
  private Path stock(Object... command) throws Exception {
    Path output = Files.createTempDirectory(folder, "stock").resolve("it's $HOME");
    for (List<String> words : calls(Run.words(Run.words(command), "-o", output).toArray())) {
      assertThat(output).doesNotExist();
      assertThat(Path.of(words.get(1))).isRegularFile();
      assertThat(words.get(2)).isEqualTo(GiraphRunner.class.getName());
      List<String> arguments =
          Run.words(
              "-Dgiraph.logLevel=error",
              "-Dhadoop.tmp.dir=" + folder.resolve("hadoop"),
              "-Dmapreduce.jobtracker.staging.root.dir=" + folder.resolve("staging"),
              "-Dmapreduce.client.progressmonitor.pollinterval=50",
              words.subList(3, words.size()));
      assertThat(ToolRunner.run(new GiraphRunner(), arguments.toArray(String[]::new))).isZero();
    }
    return output;
  }

  private Path driver(Object... command) throws IOException {
    Path output = Files.createTempDirectory(folder, "driver").resolve("out");
    girank(List.of(command), "--threads=2", "-o", output).ok();
    return output;
  }

  private static List<String> exported(Path result) throws IOException {
    Path file = Files.createTempDirectory(result.getParent(), "export").resolve("rows.tsv");
    girank("export", result, "--to", file).ok();
    return Files.readAllLines(file);
  }

  /** Without what depends on the moment, or on how the input was spelt. */
  private static JsonNode facts(Path result) {
    ObjectNode facts = (ObjectNode) Inputs.runJson(result);
    assertThat(facts.path("seconds").path("total").asDouble()).isPositive();
    return facts.remove(List.of("seconds", "inputs", "peak_memory_bytes", "parts"));
  }

  private Path runsAsTheDriverDoes(Object... command) throws Exception {
    Path stock = stock(command);
    Path driver = driver(command);
    assertThat(facts(stock)).isEqualTo(facts(driver));
    assertThat(exported(stock)).isNotEmpty().isEqualTo(exported(driver));
    return stock;
  }

  static List<Algorithm> algorithms() {
    return Algorithms.ALL;
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void everyAlgorithmGivesTheDriversResult(Algorithm algorithm) throws Exception {
    Path input =
        algorithm.input() == InputKind.ASSIGNMENTS
            ? Inputs.file(folder, TAGS)
            : Inputs.links(folder, LINKS);

    Path result =
        runsAsTheDriverDoes(Run.words(algorithm, Inputs.neededFlags(algorithm), input).toArray());

    assertThat(Files.exists(result.resolve("report.html")))
        .isEqualTo(algorithm.equals(Stats.ALGORITHM));
  }

  @Test
  void aUsersProgramComesInItsJar() throws Exception {
    // -libjars replaces it.
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    try {
      runsAsTheDriverDoes(
          "run",
          "Bowtie",
          Inputs.links(folder, "a>b b>c"),
          "--jar",
          RunTest.jar(folder, "Bowtie"),
          "--set",
          "knot=b");
    } finally {
      Thread.currentThread().setContextClassLoader(loader);
    }
  }

  @Test
  void weightsChooseTheirOwnMaster() throws Exception {
    Path links = Inputs.links(folder, "a>b>2 b>c>0.5 a>c>4");

    assertThat(exported(runsAsTheDriverDoes("distances", links, "--weighted", "--seed=a")))
        .contains("c\t2.5");
  }

  @Test
  void aPathOrALoadOfTheLargestComponentTakesTwoJobs() throws Exception {
    Path links = Inputs.links(folder, LINKS + " x>y");

    assertThat(exported(stock("path", "* :: *.count()", links, "--largest-component")))
        .endsWith("6");
    girank("pagerank", stock("load", links, "--largest-component"))
        .isLike(girank("pagerank", Inputs.links(folder, LINKS)));
  }

  @Test
  void namesAndLabelsSurviveTheShell() throws Exception {
    String odd = "it's, \"$(x)\" `y` ${user.name} \\ a=b";
    Files.writeString(folder.resolve("links 1.tsv"), odd + "\tb\nb\tc\n");
    Path labels = Inputs.file(folder, "b\tBee\n");

    Path result =
        runsAsTheDriverDoes(
            "pagerank",
            folder.resolve("links *.tsv"),
            "--format=edges",
            "--separator=tab",
            "--layout=nodes",
            "--iterations=2",
            "--personalize",
            odd + "=1",
            "--personalize=Bee",
            "--labels",
            labels);

    assertThat(exported(result).toString()).contains("Bee", "$(x)");
  }

  @Test
  void aResultServesAsAWarmStartAndInAnIndex() throws Exception {
    Path links = Inputs.links(folder, (LINKS + " ").repeat(100) + "broken");
    Path ranks = stock("pagerank", links);

    assertThat(ranks.resolve("rejected.tsv")).content().contains("broken");
    assertThat(
            Inputs.runJson(stock("pagerank", links, "--warm-start", ranks))
                .path("iterations")
                .asInt())
        .isLessThan(Inputs.runJson(ranks).path("iterations").asInt());
    Run index = girank("index", "--links", links, "--job", ranks, "-o", folder.resolve("index"));
    assertThat(index.ok().err()).doesNotContain("Running pagerank");
  }

  @Test
  void savedGraphsGoBothWays() throws Exception {
    Path links = Inputs.links(folder, LINKS);
    Path tags = Inputs.file(folder, TAGS);
    Path graph = stock("load", links);

    assertThat(graph).isDirectoryNotContaining("glob:**/part-*");
    girank("pagerank", graph).isLike(girank("pagerank", links));
    girank("socialrank", stock("load", tags)).isLike(girank("socialrank", tags));
    runsAsTheDriverDoes(
        "distances", driver("load", links), "--seed-file", Inputs.file(folder, "a\nd\n"));
  }

  @Test
  void theFlagsOfARunBecomeKeys() throws Exception {
    Path file =
        Inputs.file(
            folder,
            "<configuration><property><name>giraph.numInputThreads</name><value>7</value></property></configuration>");

    assertThat(
            calls(
                    "pagerank",
                    "/not/here.tsv",
                    "--workers=8",
                    "--threads=3",
                    "--worker-memory=2g",
                    "--damping=0.9",
                    "--checkpoint-every=5",
                    "-o",
                    "ranks",
                    "--conf",
                    file,
                    "-Dgiraph.zkList=zk:1")
                .get(0))
        .containsSequence("-w", "8")
        .containsSequence("-eip", "/not/here.tsv")
        .containsSequence("-conf", file.toString())
        .endsWith("-op", "ranks")
        .filteredOn(word -> word.startsWith("-D"))
        .containsExactlyInAnyOrder(
            "-Dgiraph.checkpointFrequency=5",
            "-Dgiraph.numComputeThreads=3",
            "-Dgiraph.numOutputThreads=3",
            "-Dgiraph.userPartitionCount=96",
            "-Dgiraph.zkList=zk:1",
            "-Dgirank.damping=0.9",
            "-Dmapreduce.map.memory.mb=2048");
  }

  @Test
  void whatHasNoLineIsRefused() {
    girank("pagerank", "-", "--dry-run").refused("GiraphRunner reads only files");
    girank("pagerank", "links", "--redirects", "sql:T", "--dry-run").refused("'sql:T'");
    girank("pagerank", "links", "-o", "ranks", "--resume", "--dry-run").refused("--resume");
    girank("pagerank", "links", "-Dgirank.dampng=1", "--dry-run").refused("girank.damping");
    girank("load", Inputs.file(folder, TAGS), "--largest-component", "-o", "graph", "--dry-run")
        .refused("A folksonomy is saved whole");
  }

  @Test
  void giraphsAuthenticationIsRefusedSinceTheJobWouldHang() {
    List<String> job =
        Run.words("pagerank", Inputs.links(folder, LINKS), "-Dgiraph.authenticate=true");

    girank(job).refused("giraph.authenticate does not work");
    girank(job, "--dry-run").refused("giraph.authenticate does not work");
  }

  @Test
  void theLocalRunnerRefusesSeveralWorkersAndBadInputOnSubmission() {
    assertThatThrownBy(() -> stock("pagerank", Inputs.links(folder, LINKS), "--workers=2"))
        .hasMessageContaining("give -w 1");
    assertThatThrownBy(() -> stock("pagerank", Inputs.file(folder, TAGS)))
        .hasMessageContaining("is a tagging file");
  }

  @Test
  void aZooKeeperNeedsAPortThatIsFree() {
    girank("zookeeper", "--port", zooKeeper.substring(zooKeeper.indexOf(':') + 1))
        .refused("cannot listen on 127.0.0.1");
    girank("zookeeper", "--port", 70_000).refused("--port must be from 0 to 65535");
  }
}
