package io.girank.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.girank.engine.algorithm.InputKind;
import io.girank.output.Tsv;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.lang.LabelToNode;
import org.apache.jena.riot.system.ErrorHandlerFactory;
import org.apache.jena.riot.system.StreamRDFBase;

class RandomFilesTest {
  @Property(tries = 150, seed = "1")
  void validTriplesAreReadAsJenaReadsThem(
      @ForAll("documents") String text, @ForAll @IntRange(min = 20, max = 300) int size)
      throws IOException {
    List<String> expected = new ArrayList<>();
    RDFParser.fromString(text, Lang.NTRIPLES)
        .labelToNode(LabelToNode.createUseLabelAsGiven())
        .errorHandler(ErrorHandlerFactory.errorHandlerNoLogging)
        .parse(
            new StreamRDFBase() {
              @Override
              public void triple(Triple t) {
                expected.add(
                    term(t.getSubject())
                        + " "
                        + term(t.getPredicate())
                        + " "
                        + term(t.getObject()));
              }
            });
    assertThat(read(InputKind.TRIPLES, text, "strict", "split-size=" + size)).isEqualTo(expected);
    assertThat(read(InputKind.TRIPLES, text)).isEqualTo(expected);
  }

  @Property(tries = 150, seed = "2")
  void whatACsvLibraryWritesIsReadBack(
      @ForAll("rows") List<List<String>> rows,
      @ForAll boolean semicolons,
      @ForAll @IntRange(min = 5, max = 60) int size)
      throws IOException {
    StringBuilder text = new StringBuilder();
    try (CSVPrinter csv =
        CSVFormat.EXCEL.builder().setDelimiter(semicolons ? ';' : ',').get().print(text)) {
      csv.printRecord("user", "tag", "resource");
      csv.printRecords(rows);
    }
    assertThat(
            read(
                InputKind.ASSIGNMENTS,
                text.toString(),
                "clean-tags=none",
                "strict",
                "split-size=" + size))
        .isEqualTo(rows.stream().map(row -> String.join("|", row)).toList());
  }

  @Property(tries = 800, seed = "3")
  void anyBytesAreReadOrRefusedAlikeInAnyPieces(
      @ForAll("scraps") List<String> scraps, @ForAll int choice) throws IOException {
    byte[] choices = {(byte) choice, (byte) (choice >> 8), (byte) (choice >> 16)};
    byte[] bytes = String.join("", scraps).getBytes(StandardCharsets.ISO_8859_1);
    ReaderFuzzer.fuzzerTestOneInput(Reading.concat(choices, bytes));
  }

  @Provide
  Arbitrary<List<String>> scraps() {
    return Arbitraries.of(
            "a",
            "b",
            "1",
            "2.5",
            "\n",
            "\n",
            "\r",
            "\r\n",
            "\t",
            " ",
            ",",
            ";",
            "::",
            "\"",
            "#",
            "%",
            "é",
            "Ã©",
            "\\u00",
            "<x:a> ",
            "_:b ",
            ".",
            "@en",
            "^^",
            "a,b,c\n",
            "a\tb\n",
            "<x:a> <x:p> <x:b> .\n",
            "source,target\n",
            "user,tag,item\n",
            "@prefix : <x:> .\n",
            "(",
            "[",
            "sep=;\n")
        .list()
        .ofMaxSize(40);
  }

  @Provide
  Arbitrary<List<List<String>>> rows() {
    return text("a", "é", "\"", ",", ";", "\n", "x y", "#", "7")
        .list()
        .ofSize(3)
        .list()
        .ofMinSize(1)
        .ofMaxSize(8);
  }

  @Provide
  Arbitrary<String> documents() {
    Arbitrary<String> iri =
        text("a", "é", "😀", "\\u00E9", "\\U0001F600", "%28", "/", ".", "(")
            .map(t -> "<http://x/" + t + ">");
    Arbitrary<String> node =
        Arbitraries.oneOf(iri, text("b", "é", "1", "_", "a.b", "a-").map(t -> "_:" + t));
    Arbitrary<String> suffix =
        Arbitraries.oneOf(
            Arbitraries.of("", "@en", "@de-CH", "^^<http://www.w3.org/2001/XMLSchema#string>"),
            iri.map(t -> "^^" + t));
    Arbitrary<String> literal =
        Combinators.combine(
                text(
                    "a", " ", "\t", "é", "\\\"", "\\\\", "\\n", "\\r", "\\b", "\\u0022", "#", "<",
                    "> .", "'"),
                suffix)
            .as((t, s) -> "\"" + t + "\"" + s);
    Arbitrary<String> end = Arbitraries.of(" .\n", ".\r\n", "\t. # <x> \"\n", " .\n\n# note\n");
    return Combinators.combine(
            node, iri, Arbitraries.oneOf(node, literal), Arbitraries.of(" ", "\t", "  "), end)
        .as((s, p, o, gap, e) -> s + gap + p + gap + o + e)
        .list()
        .ofMinSize(1)
        .ofMaxSize(10)
        .map(lines -> String.join("", lines));
  }

  private static Arbitrary<String> text(String... parts) {
    return Arbitraries.of(parts)
        .list()
        .ofMinSize(1)
        .ofMaxSize(8)
        .map(list -> String.join("", list));
  }

  private static String term(Node node) {
    if (!node.isLiteral()) {
      return node.isBlank() ? "_:" + node.getBlankNodeLabel() : node.getURI();
    }
    String quoted = '"' + Tsv.escape(node.getLiteralLexicalForm()).replace("\"", "\\\"") + '"';
    if (!node.getLiteralLanguage().isEmpty()) {
      return quoted + "@" + node.getLiteralLanguage().toLowerCase(Locale.ROOT);
    }
    return node.getLiteralDatatypeURI().endsWith("#string")
        ? quoted
        : quoted + "^^<" + node.getLiteralDatatypeURI() + ">";
  }

  private static List<String> read(InputKind content, String text, String... options)
      throws IOException {
    Path file = Files.writeString(Files.createTempFile("girank", ""), text);
    try {
      return Reading.of(content, file, options).records();
    } finally {
      Files.delete(file);
    }
  }

  /** The fuzzer's seeds with a few bytes cut out or changed. */
  @Property(tries = 400, seed = "4")
  void aDamagedSeedIsReadOrRefusedAlikeInAnyPieces(
      @ForAll("seeds") Path seed, @ForAll Random random) throws IOException {
    byte[] bytes = Files.readAllBytes(seed);
    int at = 3 + random.nextInt(bytes.length - 3);
    bytes[at] = bytes[3 + random.nextInt(bytes.length - 3)];
    ReaderFuzzer.fuzzerTestOneInput(random.nextBoolean() ? bytes : ArrayUtils.remove(bytes, at));
  }

  @Provide
  Arbitrary<Path> seeds() {
    return Arbitraries.of(
            "delicious", "dot", "edge-index", "json-ld", "lgl", "matrix", "metis", "node-link")
        .map(name -> Path.of("src/test/fuzz/seeds", name));
  }
}
