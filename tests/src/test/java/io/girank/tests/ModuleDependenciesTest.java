package io.girank.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the compiled classes to the table of modules in docs/architecture.md. */
class ModuleDependenciesTest {
  /** Lines of the form {@code class -> class that it uses}. */
  private static List<String> uses(String module) {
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
        .map(use -> use.group(1) + " -> " + use.group(2))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "computations; io.girank; io.girank.(parse|bzip2|input|format|output|search|driver)|picocli|org.apache.lucene|java.io.(PrintStream|Console)",
        "io-formats; io.girank; io.girank.(search|driver)|picocli|org.apache.lucene",
        "io-formats; io.girank.parse; org.apache.(hadoop|giraph)|io.girank.(input|format|output)",
        "io-formats; io.girank.(input|output); org.apache.giraph|io.girank.format",
        "search; io.girank.search; org.apache.giraph|io.girank.(format|driver|block|node|graph|giraph)\\.|picocli",
        "driver; io.girank.driver; org.apache.giraph.(graph.(Vertex|.+Computation)|reducers|aggregators)|org.apache.lucene"
      })
  void aModuleUsesOnlyWhatItsRowAllows(String module, String users, String forbidden) {
    assertThat(uses(module).stream().filter(use -> use.matches(users + ".*")))
        .isNotEmpty()
        .filteredOn(use -> use.matches(".* -> (" + forbidden + ").*"))
        .isEmpty();
  }
}
