package io.girank.tests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The archive, the job jar and the launchers, as users get them. */
@Tag("slow")
class InstallationTest {
  private static final String LINKS = "Ärger\tİstanbul\nIrak\tİstanbul\n";
  private static final Map<String, Double> SCORES =
      Map.of("Ärger", 0.212766, "İstanbul", 0.574468, "Irak", 0.212766);

  @TempDir Path folder;

  @Test
  void theArchiveRunsUnderAPathWithASpaceAndCompletesFlags() throws Exception {
    Path archive =
        Inputs.ROOT.resolve(
            "driver/target/girank-" + System.getProperty("project.version") + ".tar.gz");
    Inputs.need(Files.exists(archive), "The archive, which -Dquick leaves out,");
    Path home = Files.createDirectory(folder.resolve("my tools"));
    new Launch(folder, Map.of(), "tar", "-xzf", archive, "-C", home, "--strip-components=1")
        .end()
        .ok();

    new Launch(
            folder,
            Map.of("GIRANK_CDS", "off"),
            home.resolve("bin/girank"),
            "pagerank",
            Inputs.file(folder, LINKS))
        .end()
        .hasScores(SCORES, 1e-6);
    assertThat(home.resolve("lib/girank-job.jar")).exists();
    assertThat(home.resolve("NOTICE")).hasSameTextualContentAs(Inputs.ROOT.resolve("NOTICE"));
    assertThat(home.resolve("lib").toFile().list((lib, name) -> !name.startsWith("girank-")))
        .containsExactlyInAnyOrderElementsOf(listedLibraries(home.resolve("girank.cdx.json")))
        .noneMatch(name -> name.matches("(jackson-mapper-asl|netty-all|jetty|hadoop-aws)-.*"));
    Run completion =
        new Launch(
                folder,
                Map.of(),
                "bash",
                "-c",
                "source \"$0\"; COMP_WORDS=(girank pagerank --dam); COMP_LINE='girank pagerank --dam'; COMP_CWORD=2; _complete_girank; echo \"${COMPREPLY[@]}\"",
                home.resolve("conf/girank-completion.bash"))
            .end();
    assertThat(completion.out()).isEqualTo("--damping\n");
  }

  private static List<String> listedLibraries(Path cycloneDx) throws IOException {
    return new ObjectMapper()
        .readTree(cycloneDx.toFile())
        .path("components")
        .valueStream()
        .filter(library -> !library.path("group").asText().equals("io.girank"))
        .map(
            library ->
                library.path("name").asText() + "-" + library.path("version").asText() + ".jar")
        .toList();
  }

  @Test
  void aCloneUnderAPathWithASpaceBuildsItselfAndRunsFromAnyFolder() throws Exception {
    Inputs.need(Files.exists(Inputs.ROOT.resolve(".git")), "A git repository");
    Path clone = folder.resolve("my clone");
    new Launch(folder, Map.of(), "git", "clone", "-q", Inputs.ROOT.toUri(), clone).end().ok();
    new Launch(
            folder,
            Map.of("GIRANK_CDS", "off"),
            clone.resolve("girank"),
            "pagerank",
            Inputs.file(folder, LINKS).getFileName())
        .end()
        .hasScores(SCORES, 1e-6);
  }

  /** Users' commands name Giraph's classes, and zstd-jni's native code is bound to its own. */
  @Test
  void theJobJarHasNoClassThatAClusterHasToo() throws IOException {
    try (ZipFile jar =
        new ZipFile(Launch.INSTALLED.resolveSibling("../lib/girank-job.jar").toFile())) {
      assertThat(jar.stream().map(ZipEntry::getName).filter(name -> name.endsWith(".class")))
          .contains("org/apache/giraph/GiraphRunner.class")
          .filteredOn(
              name -> !name.matches("(io/girank|org/apache/giraph|com/github/luben/zstd)/.*"))
          .isEmpty();
    }
  }

  @Test
  void theJobJarHasAllOfFastutilThatItsCodeReaches() throws IOException {
    String fastutil = "io/girank/shaded/it/unimi/";
    Pattern reference = Pattern.compile(fastutil + "[\\w/$]+");
    try (ZipFile jar =
        new ZipFile(Launch.INSTALLED.resolveSibling("../lib/girank-job.jar").toFile())) {
      Deque<String> unread = new ArrayDeque<>();
      jar.stream()
          .map(ZipEntry::getName)
          .filter(name -> name.endsWith(".class") && !name.startsWith(fastutil))
          .forEach(unread::add);
      Set<String> reached = new HashSet<>();
      while (!unread.isEmpty()) {
        ZipEntry entry = jar.getEntry(unread.peek());
        assertThat(entry).as(unread.remove()).isNotNull();
        reference
            .matcher(new String(jar.getInputStream(entry).readAllBytes(), ISO_8859_1))
            .results()
            .map(found -> found.group() + ".class")
            .filter(reached::add)
            .forEach(unread::add);
      }
      assertThat(reached).contains(fastutil + "dsi/fastutil/longs/LongArrayList.class");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "-Duser.language=tr -Duser.country=TR",
        "-Duser.language=de -Duser.country=DE"
      })
  void standardInputGivesTheSameInEveryLocale(String locale) throws Exception {
    Run run =
        new Launch(
                folder,
                Map.of("LC_ALL", "C", "GIRANK_OPTS", locale),
                "bash",
                "-c",
                "exec \"$0\" pagerank - --start $'\\xc3\\x84rger' --weighted",
                Launch.INSTALLED)
            .feed("SOURCE;WEIGHT;DESTINATION\nÄrger;0,5;İstanbul\nIrak;1,5;İstanbul\n")
            .end();
    run.hasScores(SCORES, 1e-6);
    assertThat(run.err()).containsPattern("residual \\d\\.\\d\\de-");
  }

  /** The JDK that runs the tests, and those that are installed beside it. */
  static Stream<Path> jdks() throws IOException {
    try (Stream<Path> beside = Files.list(Path.of(System.getProperty("java.home")).getParent())) {
      return beside
          .filter(jdk -> !Files.isSymbolicLink(jdk) && Files.exists(jdk.resolve("release")))
          .filter(
              jdk ->
                  org.assertj.core.util.Files.contentOf(jdk.resolve("release").toFile(), UTF_8)
                      .matches("(?s).*JAVA_VERSION=\"(1[7-9]|[2-9]\\d).*"))
          .toList()
          .stream();
    }
  }

  @ParameterizedTest
  @MethodSource("jdks")
  void everyJdkRunsWithNothingButTheSummaryOnStandardError(Path jdk) throws Exception {
    Run run =
        new Launch(
                folder,
                Map.of("JAVA_HOME", jdk.toString(), "GIRANK_CDS", "off"),
                Launch.INSTALLED,
                "pagerank",
                Inputs.file(folder, LINKS))
            .end();
    run.hasScores(SCORES, 1e-6);
    assertThat(run.err()).matches("Read input\\d+ as edges.*\n3 nodes, 2 links.*\n");
  }
}
