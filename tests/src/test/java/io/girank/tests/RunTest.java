package io.girank.tests;

import static io.girank.tests.Run.girank;
import static org.assertj.core.api.Assertions.assertThat;

import io.girank.api.Job;
import io.girank.api.Result;
import io.girank.api.Row;
import io.girank.api.Runner;
import io.girank.program.VertexProgram;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.commons.support.ReflectionSupport;

/** Users' own vertex programs as whole jobs. What programs can do is tested in memory. */
class RunTest {
  static final Path EXAMPLES = Inputs.ROOT.resolve("examples/programs");
  private static final Path KATZ = EXAMPLES.resolve("Katz.java");
  private static final Map<String, Double> HALVES = Map.of("a", 1.0, "b", 1.5, "c", 1.75);

  @TempDir Path folder;

  private Path chain() {
    return Inputs.links(folder, "a>b b>c");
  }

  /** A jar of some of the examples. */
  static Path jar(Path folder, String... examples) {
    Path classes = folder.resolve("classes");
    Path jar = folder.resolve("examples.jar");
    tool(
        "javac",
        "-proc:none",
        "-cp",
        System.getProperty("java.class.path"),
        "-d",
        classes,
        Stream.of(examples).map(name -> EXAMPLES.resolve(name + ".java")).toList());
    tool("jar", "cf", jar, "-C", classes, ".");
    return jar;
  }

  private static void tool(String name, Object... arguments) {
    assertThat(
            ToolProvider.findFirst(name)
                .orElseThrow()
                .run(System.out, System.err, Run.words(arguments).toArray(String[]::new)))
        .isZero();
  }

  private Path katzWith(String old, String changed) throws IOException {
    return Files.writeString(
        folder.resolve("Katz.java"), Files.readString(KATZ).replace(old, changed));
  }

  @Test
  void katzRanksWikispeediaAsAnotherToolDoes() {
    Run run = girank("run", KATZ, Inputs.real("wikispeedia/links.tsv"), "--top", 2);
    run.hasScores(Map.of("United_States", 10.771859, "France", 7.546153), 1e-6);
    assertThat(run.err()).containsPattern("converged in \\d+ iterations;");
  }

  @Test
  void theManualQuotesTheExamplesAndTheirTestPasses() throws Exception {
    String katz = Files.readString(KATZ);
    assertThat(Files.readString(Inputs.ROOT.resolve("docs/programs.md")))
        .contains(katz.substring(katz.indexOf("/**")));
    try (URLClassLoader loader =
        new URLClassLoader(
            new URL[] {jar(folder, "Katz", "KatzTest").toUri().toURL()},
            getClass().getClassLoader())) {
      Class<?> test = loader.loadClass("KatzTest");
      ReflectionSupport.invokeMethod(
          test.getDeclaredMethod("eachWalkToANodeAddsAPowerOfAlpha"),
          ReflectionSupport.newInstance(test));
      try (Runner runner = Runner.embedded();
          Result result =
              runner.run(
                  Job.of(
                          loader.loadClass("Katz").asSubclass(VertexProgram.class),
                          chain().toString())
                      .set("alpha", 0.5))) {
        assertThat(result.top(3)).extracting(Row::score).containsExactly(1.75, 1.5, 1.0);
      }
    }
  }

  @Test
  void aClassInAJarRunsOnASavedGraphAndItsColumnsAreExported() throws IOException {
    Path graph = folder.resolve("graph");
    Path out = folder.resolve("out");
    girank("load", chain(), "-o", graph).ok();
    girank("run", "Bowtie", graph, "--jar", jar(folder, "Bowtie"), "--set", "knot=b", "-o", out)
        .ok();
    girank("export", out, "--to", folder.resolve("out.csv")).ok();
    assertThat(Files.readAllLines(folder.resolve("out.csv")))
        .containsExactly("name,downstream,upstream", "a,0,1", "b,1,1", "c,1,0");
  }

  @Test
  void faultsNameTheProgramsFileAndLine() throws IOException {
    girank("run", katzWith("1 + alpha * node", "1 + alfa * node"), chain())
        .refused("Katz.java:19", "alfa");
    Run thrown =
        girank("run", katzWith("1 + alpha * node", "1 / node.outDegree() * node"), chain());
    assertThat(thrown.status()).isEqualTo(2);
    assertThat(thrown.err())
        .contains("girank: Katz.java:19: java.lang.ArithmeticException", "node 'c'");
    girank("run", KATZ, chain(), "--set", "alfa=1").refused("no setting 'alfa'");
    girank("run", "Katz", chain()).refused("no class Katz", "--jar");
    girank("run", KATZ, chain(), "--dry-run").refused("in a jar");
  }

  @Test
  void aScoreThatIsNoNumberIsNotRanked() {
    girank("run", KATZ, Inputs.links(folder, "a>a"), "--set", "alpha=1e300", "--iterations", 2)
        .refused("The score of 'a' is Infinity");
  }

  @Test
  void aRunResumesOnlyWithTheSameCode() throws IOException {
    List<String> job = Run.words(chain(), "--set", "alpha=0.5", "-o", folder.resolve("out"));
    girank("run", KATZ, job, "--checkpoint-every", 5, ResumeTest.crashBefore(6))
        .failed("crashed on purpose");
    girank("run", katzWith("/** Katz", "class Helper {} /** Katz"), job, "--resume")
        .refused("the program's code");
    Run resumed = girank("run", KATZ, job, "--resume");
    assertThat(resumed.err()).contains("Resuming from superstep 5");
    resumed.hasScores(HALVES, 0);
  }
}
