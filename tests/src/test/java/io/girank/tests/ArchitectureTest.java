package io.girank.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the compiled classes to the directions in docs/architecture.md. */
class ArchitectureTest {
  private static final List<String> MODULES =
      List.of("engine", "computations", "io-formats", "search", "crawler", "database", "driver");
  private static final List<String> STAGES =
      List.of("find", "unpack", "decode", "recognise", "plan", "parse", "select", "read");
  private static final List<Use> USES = MODULES.stream().flatMap(ArchitectureTest::uses).toList();

  private record Use(String module, String user, String used) {}

  private static Stream<Use> uses(String module) {
    StringWriter out = new StringWriter();
    String classes = Inputs.ROOT.resolve(module).resolve("target/classes").toString();
    assertThat(
            ToolProvider.findFirst("jdeps")
                .orElseThrow()
                .run(new PrintWriter(out), new PrintWriter(out), "-verbose:class", classes))
        .isZero();
    return Pattern.compile("(io\\.girank\\.\\S+) +-> (\\S+)")
        .matcher(out.toString())
        .results()
        .map(use -> new Use(module, use.group(1), use.group(2)));
  }

  private static String packageOf(String type) {
    return type.substring(0, type.lastIndexOf('.'));
  }

  private static void assertNoUse(String module, String users, String forbidden) {
    assertThat(
            USES.stream()
                .filter(
                    use ->
                        use.module().equals(module)
                            && use.user().matches("io.girank." + users + ".*")))
        .isNotEmpty()
        .filteredOn(use -> use.used().matches("(" + forbidden + ").*"))
        .isEmpty();
  }

  @Test
  void noPackageUsesItselfThroughOthers() {
    Graph<String, DefaultEdge> packages = new DefaultDirectedGraph<>(DefaultEdge.class);
    USES.forEach(
        use ->
            org.jgrapht.Graphs.addEdgeWithVertices(
                packages, packageOf(use.user()), packageOf(use.used())));
    assertThat(new KosarajuStrongConnectivityInspector<>(packages).stronglyConnectedSets())
        .hasSizeGreaterThan(40)
        .filteredOn(cycle -> cycle.size() > 1)
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "computations; .; io.girank.(input|format|output|search|driver|api)|picocli|org.apache.lucene|java.io.(PrintStream|Console)",
        "engine; .; io.girank.(?!engine|block|giraph|program)|picocli|java.io.(PrintStream|Console)",
        "io-formats; .; io.girank.(search|driver|api)|picocli|org.apache.lucene",
        "io-formats; (?!format.path); io.girank.(?!engine|block|input|format|output|page)",
        "io-formats; input.(decode|recognise|parse|select); org.apache.(hadoop|giraph)",
        "io-formats; (input|output); org.apache.giraph|io.girank.format",
        "search; search; org.apache.giraph|io.girank.(format|driver|api|block|engine.(block|node|master|giraph))\\.|picocli",
        "crawler; .; io.girank.(?!crawler|engine.(\\w+Exception|option)|input|output.RunFolder)|picocli|org.apache.(giraph|hadoop.(?!conf))",
        "database; .; io.girank.(?!database|engine.(\\w+Exception|algorithm.Output)|input.decode)|picocli|org.apache.(hadoop|giraph)",
        "driver; driver.(job|index|folder|embedded|cluster|runtime|export); io.girank.(driver.)?database|java.sql",
        "driver; .; org.apache.giraph.(graph.(Vertex|.+Computation)|reducers|aggregators)|org.apache.lucene",
        "driver; driver.(job|embedded|cluster|runtime); io.girank.(search|crawl|driver.(index|export|inspect))",
        "driver; (api|driver.(job|index|folder|embedded|cluster)); picocli|io.girank.driver.(command|console|sweep)|java.io.PrintStream",
        "driver; driver.command.(?!RunFlags|QueryFile).*Command; org.apache.(hadoop|giraph)|io.girank.driver.(job|index|folder)"
      })
  void aPackageUsesOnlyWhatItsRowAllows(String module, String users, String forbidden) {
    assertNoUse(module, users, forbidden);
  }

  @Test
  void eachStageOfReadingUsesOnlyThoseBeforeIt() {
    for (int stage = 0; stage + 1 < STAGES.size(); stage++) {
      assertNoUse(
          "io-formats",
          "input." + STAGES.get(stage),
          "io.girank.input.("
              + String.join("|", STAGES.subList(stage + 1, STAGES.size()))
              + ")\\.");
    }
  }

  @Test
  void theManualPlacesEveryPackage() throws IOException {
    String page = Files.readString(Inputs.ROOT.resolve("docs/architecture.md"));
    assertThat(
            USES.stream()
                .map(use -> packageOf(use.user()).substring("io.girank.".length()))
                .distinct())
        .filteredOn(name -> !page.contains("`" + name + "`"))
        .isEmpty();
  }
}
