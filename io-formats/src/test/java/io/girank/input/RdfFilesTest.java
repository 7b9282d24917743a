package io.girank.input;

import static io.girank.input.Reading.links;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.girank.engine.algorithm.InputKind;
import io.girank.engine.name.Span;
import io.girank.input.decode.Encoding;
import io.girank.input.decode.Lines;
import io.girank.input.parse.Parser;
import io.girank.input.parse.TripleSink;
import io.girank.input.parse.rdf.FileScope;
import io.girank.input.parse.rdf.RioParser;
import io.girank.input.recognise.GuessReport;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
    assertThat(reading.inputCounts().counts())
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
  void relativeIrisResolveAgainstEachFilesOwnAddress() throws IOException {
    Path ana = file("people/ana #1.ttl", "<#me> <x:knows> <bo.rdf#me> .\n");
    file(
        "people/bo.rdf",
        rdfXml("", "<rdf:Description rdf:ID='me'><x:in rdf:resource='a/b:c'/></rdf:Description>"));
    String people = folder.resolve("people").toFile().toURI().toString();
    assertThat(links(folder.resolve("people")).records())
        .containsExactly(
            people + "ana%20%231.ttl#me>" + people + "bo.rdf#me",
            people + "bo.rdf#me>" + people + "a/b:c");
    assertThat(links(ana).records()).containsExactly("#me>bo.rdf#me");
    assertThat(links(file("@base <http://e/a/> .\n<../b> <p> <w/C:d> .")).records())
        .containsExactly("http://e/b>http://e/a/w/C:d");
  }

  @Test
  void trigGraphsAreReadTogether() throws IOException {
    assertThat(
            triples(
                """
                PREFIX based: <x:>
                PREFIX graphs: <y:>
                based:a based:p based:b .
                [ based:p based:c ] .
                GRAPH<x:g> { based:b based:p "t"@en}
                graphs:g { graphs:a based:p based:c . }
                { based:c a based:d }
                """))
        .containsExactly(
            "x:a x:p x:b",
            "_:~1 x:p x:c",
            "x:b x:p \"t\"@en",
            "y:a x:p x:c",
            "x:c http://www.w3.org/1999/02/22-rdf-syntax-ns#type x:d");
    assertThat(links(file("<x:g> {\n" + GOOD + "}\n")).records()).containsExactly("x:a>x:b");
    assertThat(links(file("PREFIX : <x:>\n" + GOOD.repeat(300) + ":g { :c :p :d }")).records())
        .endsWith("x:c>x:d");
  }

  @ParameterizedTest
  @ValueSource(strings = {":a :p :b", ":g { :a :p :b .", ":a :p :b }", "GRAPH :a :p :b ."})
  void aStatementThatIsCutShortIsRefused(String end) {
    assertRefused(() -> links(file("PREFIX : <x:>\n" + end)), "line 2:", "not valid");
  }

  private static String rdfXml(String doctype, String body) {
    return "<?xml version='1.0'?>\n"
        + doctype
        + "\n<rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#' xmlns:x='x:'>\n"
        + body
        + "\n</rdf:RDF>\n";
  }

  @Test
  void rdfXmlExpandsItsOwnEntitiesAnyNumberOfTimes() throws IOException {
    String doctype = "<!DOCTYPE rdf:RDF [<!ENTITY e 'http://e/'><!ENTITY f '&e;f#'>]>";
    String body =
        "<rdf:Description rdf:about='&e;a'><x:p rdf:resource='&f;b'/></rdf:Description>\n";
    assertThat(links(file(rdfXml(doctype, body.repeat(40_000)))).records())
        .hasSize(40_000)
        .containsOnly("http://e/a>http://e/f#b");
    assertThat(
            triples(
                rdfXml(
                    "",
                    "<rdf:Description rdf:nodeID='n'><x:p rdf:parseType='Resource'>"
                        + "<x:q xml:lang='DE'>t</x:q></x:p></rdf:Description>")))
        .containsExactly("_:n x:p _:~1", "_:~1 x:q \"t\"@de");
  }

  @Test
  void rdfXmlOpensNoOtherFileAndBoundsItsEntities() throws IOException {
    String other = file("other.txt", "text").toUri().toString();
    String body = "<rdf:Description rdf:about='x:a'><x:p>&e9;</x:p></rdf:Description>";
    for (String doctype :
        List.of(
            "<!DOCTYPE rdf:RDF [<!ENTITY e9 SYSTEM '" + other + "'>]>",
            "<!DOCTYPE rdf:RDF [<!ENTITY % p SYSTEM '" + other + "'>%p;]>",
            "<!DOCTYPE rdf:RDF SYSTEM '" + other + "'>")) {
      assertRefused(() -> links(file(rdfXml(doctype, body))), "no external DTD or entity");
    }
    StringBuilder nested = new StringBuilder("<!DOCTYPE rdf:RDF [<!ENTITY e0 'text'>");
    for (int level = 1; level < 10; level++) {
      nested.append("<!ENTITY e" + level + " '" + ("&e" + (level - 1) + ";").repeat(10) + "'>");
    }
    assertRefused(() -> links(file(rdfXml(nested + "]>", body))), "entities expand");
    assertRefused(() -> links(file(rdfXml("", "<x:a></x:b>"))), "line 4:", "not valid RDF/XML");
  }

  @Test
  void prefixesArriveBeforeTheTriplesThatFollowThem() throws IOException {
    List<String> seen = new ArrayList<>();
    TripleSink sink =
        new TripleSink() {
          @Override
          public void triple(Span subject, Span predicate, Span object, boolean literal) {
            seen.add(subject.toString());
          }

          @Override
          public void prefix(String prefix, String namespace) {
            seen.add(prefix + "=" + namespace);
          }
        };
    GuessReport report = new GuessReport("");
    FileScope scope = FileScope.of("", "");
    Function<String, Lines> lines =
        text -> new Lines(new ByteArrayInputStream(text.getBytes(UTF_8)), Encoding.STRICT, report);
    String turtle = "@prefix a: <x:> . a:s a:p 1 . PREFIX a: <#> a:s a:p 1 .";
    String xml = rdfXml("", "<x:T rdf:about='x:t'/>");
    for (Parser parser :
        List.of(
            new RioParser(Format.TURTLE, lines.apply(turtle), report, sink, true, scope, 0),
            new RioParser(Format.RDF_XML, lines.apply(xml), report, sink, true, scope, 0))) {
      boolean more = true;
      while (more) {
        more = parser.advance();
      }
    }
    assertThat(seen)
        .containsExactly(
            "a=x:",
            "x:s",
            "a=#",
            "#s",
            "rdf=http://www.w3.org/1999/02/22-rdf-syntax-ns#",
            "x=x:",
            "x:t");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"VERSION \"1.2\"\n", "@version '1.2' .\n", "version \"1.2\"\nPREFIX : <x:>\n"})
  void aVersionAndADirectionOfWritingAreRead(String start) throws IOException {
    Reading reading =
        Reading.of(InputKind.TRIPLES, file(start + "<x:a> <x:p> \"t\"@AR--rtl .\n"), "strict");
    assertThat(reading.records()).containsExactly("x:a x:p \"t\"@ar--rtl");
  }

  @Test
  void aTripleTermIsNoLinkAndNoBrokenLine() throws IOException {
    Reading reading =
        links(
            file(
                GOOD
                    + """
                    _:r <x:reifies> <<( <x:c> <x:p> _:d)>> .
                    _:r <x:reifies> <<(<x:c> <x:p> <<( _:e <x:p> "t"@en )>> )>> <x:g> .
                    _:r <x:reifies> <<( <x:c> <x:p> <x:d> .
                    << <x:c> <x:p> <x:d> >> <x:p> <x:e> .
                    <x:c> <x:p> <x:d> {| <x:p> <x:e> |} .
                    """));
    assertThat(reading.records()).containsExactly("x:a>x:b");
    assertThat(reading.inputCounts().count("triples_with_a_triple_term")).isEqualTo(2);
    assertThat(reading.notices()).singleElement().asString().contains("triple term");
    assertThat(reading.positions()).containsExactly("line 4", "line 5", "line 6");
    assertThat(reading.rejected()).allMatch(row -> row.contains("1.2"));
  }

  @ParameterizedTest
  @CsvSource({
    ":a :p <<( :b :p :c )>> ., triple term",
    "<< :a :p :b ~ :r >> :p :c ., reified triple",
    ":a :p :b ~ :r ., reifier",
    ":a :p 'b'@en~:r ., reifier",
    ":a :p :b {| :q :c |} ., annotation"
  })
  void turtleNamesWhatItDoesNotReadOfRdf12(String line, String what) {
    assertRefused(() -> links(file("PREFIX : <x:>\n" + line)), "line 2:", what, "N-Quads");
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
