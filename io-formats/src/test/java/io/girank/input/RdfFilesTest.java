package io.girank.input;

import static io.girank.input.Reading.links;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.girank.engine.algorithm.InputKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RdfFilesTest extends InFolder {
  private static final String GOOD = "<x:a> <x:p> <x:b> .\n";

  private List<String> triples(String text, String... options) throws IOException {
    return Reading.of(InputKind.TRIPLES, file(text), options).records();
  }

  @Test
  void dumpsOfAllYearsLoadWithNoWarning() throws IOException {
    Reading reading =
        links(
            file(
                """
                # started
                <x:a> <x:ns#p> <x:b> . # note
                # between
                <x:Caf\\u00E9>\t<x:p>\t<x:Café>\t.
                _:n1 <x:p> _:n2.
                <x:a> <x:p> <x:\\uD83D\\uDE00> <x:wiki?oldid=1#absolute-line=3> .
                <x:"Q"> <x:p> <x:100%> .
                <x:a> <x:p> "t"^^<http://www.w3.org/1999/02/22-rdf-syntax-ns#langString> .
                """));
    assertThat(reading.records())
        .containsExactly("x:a>x:b", "x:Café>x:Café", "_:n1>_:n2", "x:a>x:😀", "x:\"Q\">x:100%");
    assertThat(reading.tally().counts())
        .isEqualTo(Map.of("lines", 6L, "records", 5L, "literal_triples", 1L));
    assertThat(reading.notices()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<x:c> <x:p> <x:d> . <x:e> <x:p> <x:f> .",
        "<x:c> <x:p> <x:d> <x:e> <x:p> <x:f> .",
        "<x:c> <x:p> <x:d<x:e> <x:p> <x:f> .",
        "<x:c> <x:p> <x:d\\n> .",
        "<x:c> <x:p> <x:d\\u000A> .",
        "<x:c> <x:p> <x:\\uD83D> .",
        "<x:c> <x:p> <x:é> .",
        "<x:c> <x:p> \"\\u00E\" .",
        "<x:c> <x:p> <x:d>",
        "<x:c> <x:p> <x:d"
      })
  void aBrokenLineIsReportedAndNeverHalfRead(String line) throws IOException {
    Reading reading = links(file((GOOD + line + "\n" + GOOD).getBytes(ISO_8859_1)));
    assertThat(reading.records()).containsExactly("x:a>x:b", "x:a>x:b");
    assertThat(reading.positions()).containsExactly("line 2");
  }

  @Test
  void theNameOfAFileDoesNotMatter() throws IOException {
    for (String name : List.of("g.nt", "g.ttl", "g.csv", "g.bz2", "g")) {
      assertThat(links(file(name, GOOD)).records()).containsExactly("x:a>x:b");
      assertThat(links(Files.write(folder.resolve(name), Reading.bzip2(GOOD))).records())
          .containsExactly("x:a>x:b");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ntriples", "turtle"})
  void aLiteralHasOneForm(String format) throws IOException {
    String text =
        """
        <x:a> <x:p> "\\u0041\\'\\u0022\t\\n\\\\"@EN-gb .
        <x:a> <x:p> "s"^^<http://www.w3.org/2001/XMLSchema#string> .
        <x:a> <x:p> "01"^^<x:int> .
        """;
    assertThat(triples(text, "format=" + format))
        .containsExactly(
            "x:a x:p \"A'\\\"\\t\\n\\\\\"@en-gb", "x:a x:p \"s\"", "x:a x:p \"01\"^^<x:int>");
  }

  @Test
  void aLinkTableGivesTriplesWithNoPredicate() throws IOException {
    assertThat(triples("a b\n")).containsExactly("a  b");
  }

  @Test
  void turtleIsGuessedWithOrWithoutPrefixes() throws IOException {
    assertThat(triples("@prefix : <x:> .\n:a :p :b, [ :q 1 ] .\n", "split-size=1"))
        .containsExactlyInAnyOrder(
            "x:a x:p x:b",
            "x:a x:p _:~1",
            "_:~1 x:q \"1\"^^<http://www.w3.org/2001/XMLSchema#integer>");
    assertThat(triples("<a> <p> <b> ;\n  <q> <c> .\n")).containsExactly("a p b", "a q c");
  }

  @Test
  void aLongTurtleFileArrivesWhole() throws IOException {
    assertThat(links(file("PREFIX : <x:>\n" + ":a :p :b .\n".repeat(20_000))).records())
        .hasSize(20_000);
  }

  @Test
  void blankNodesAreSharedByLineBasedFilesButNotByTurtleFiles() throws IOException {
    for (String name : List.of("1", "2")) {
      file("nt/" + name, "_:b <x:p> <x:a> .\n");
      file("ttl/" + name, "@prefix : <x:> .\n_:b :p :a .\n");
    }
    assertThat(links(folder.resolve("nt")).nodes()).containsExactly("_:b", "x:a");
    assertThat(links(folder.resolve("ttl")).nodes()).containsExactly("_:b~1", "_:b~2", "x:a");
  }

  @ParameterizedTest
  @ValueSource(strings = {":a :p .", ":a :p ( . ) .", ":a y:p :b .", "<< :a :p :b >> :p :c ."})
  void aTurtleErrorNamesItsLine(String line) {
    assertRefused(() -> links(file("@prefix : <x:> .\n:a :p :b .\n" + line + "\n")), "line 3:");
  }

  @Test
  void predicatesAreChosenByIriPrefixOrLocalPart() throws IOException {
    Path file =
        file(
            "<x:a> <http://dbpedia.org/ontology/spouse> <x:b> .\n<x:a> <http://x/ns#knows> <x:c> .\n");
    for (String name : List.of("spouse", "dbo:spouse", "<http://dbpedia.org/ontology/spouse>")) {
      assertThat(links(file, "predicate=" + name).records()).containsExactly("x:a>x:b");
      assertThat(links(file, "exclude-predicate=" + name).records()).containsExactly("x:a>x:c");
    }
    assertRefused(() -> links(file("a b\n"), "predicate=p"), "--predicate", "RDF");
  }
}
