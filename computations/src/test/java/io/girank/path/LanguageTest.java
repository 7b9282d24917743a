package io.girank.path;

import static io.girank.path.Graphs.answer;
import static io.girank.path.Graphs.turtle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.girank.engine.BadInputException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.graph.Triple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every construct, with answers read off the graphs. */
class LanguageTest {
  private static final List<Triple> SOCIAL = Graphs.social();

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '`',
      textBlock =
          """
          Ana :: knows ==> Ana knows Ben; Ana knows Cleo
          Ana::knows>age ==> Ana knows Ben age "17"; Ana knows Cleo age "45"
          * :: worksWith ==> Ana worksWith Eva; Cleo worksWith Ana
          Dev :: * ==> Dev age "29"; Dev country "DK"; Dev knows Finn; Dev name "Dev Dahl"
          Cleo :: knows (2) > age ==> Cleo knows Dev knows Finn age "71"
          Cleo :: knows (2..4) ==> Cleo knows Dev knows Finn; Cleo knows Dev knows Finn knows ሰላም
          Cleo :: knows (1..2) > age.sum() ==> 167
          * :: age [min(45)] [max(67)] ==> Cleo age "45"; Eva age "67"
          * :: age [min(66.5)] [max(7.09e1)] ==> Eva age "67"
          * :: country [equals('DK')] ==> Dev country "DK"
          * :: country [equals('D')] ==> ``
          * :: name [prefix("Clé")] ==> Cleo name "Cléo Caron"@fr
          * :: name [suffix('l')] ==> Dev name "Dev Dahl"; Eva name "Eva Engel"
          * :: knows [prefix('E')] ==> Cleo knows Eva
          * :: knows [prefix('http')] ==> ``
          * :: knows [equals(<http://example.org/Ana>)] ==> Ben knows Ana
          * :: name [min(0)] ==> ``
          Cleo :: knows [age = min(30)] [country = prefix('D')] > name ==> Cleo knows Eva name "Eva Engel"
          Cleo :: knows [country = equals('AT')] [country = equals('DE')] ==> Cleo knows Eva
          Dev :: knows [country = prefix('')] ==> ``
          Cleo :: knows [^worksWith = equals('Ana')] ==> Cleo knows Eva
          Ana :: knows [country = equals('DE')] (*3) ==> Ana knows Ben; Ana knows Cleo knows Eva
          Ana :: knows (*3) [country = equals('DE')] ==> Ana knows Ben; Ana knows Cleo knows Eva
          Ana :: knows [country = equals('DK')] (2).count() ==> 2
          Ben :: knows (*2) ==> Ben knows Ana; Ben knows Ana knows Cleo; Ben knows Dev; Ben knows Dev knows Finn
          Ana :: knows (*3).distance('Finn') ==> 3 Ana knows Ben knows Dev knows Finn
          Ana :: knows (*3).distance(ሰላም) ==> ``
          Ana :: knows (*).distance(ሰላም) ==> 4 Ana knows Ben knows Dev knows Finn knows ሰላም
          Ana :: knows (*).distance(Ana) ==> 0 Ana
          * :: knows (*2).distance(Eva) ==> 0 Eva; 1 Cleo knows Eva; 2 Ana knows Cleo knows Eva
          * :: knows (*2).distance(Eva).limit(1) ==> 0 Eva
          Ana :: *.count() ==> 6
          Ana :: knows > age.avg() ==> 31
          Cleo :: knows > age.sum() ==> 96
          * :: age.min() ==> 17
          * :: age.max() ==> 71
          Eva :: knows.count() ==> 0
          Eva :: knows > age.sum() ==> 0
          Eva :: knows > age.avg() ==> ``
          Dev :: ^knows ==> Dev ^knows Ben; Dev ^knows Cleo
          Ben :: country > ^country.nodes() ==> Ana; Ben; Eva
          Ana :: (knows | worksWith) ==> Ana knows Ben; Ana knows Cleo; Ana worksWith Eva
          Ana :: (knows | knows | ^worksWith).count() ==> 3
          Cleo :: knows (*).nodes() ==> Dev; Eva; Finn; ሰላም
          * :: knows.nodes().count() ==> 7
          * :: knows.nodes().limit(2) ==> Ana; Ben
          * :: knows.limit(3) ==> Ana knows Ben; Ana knows Cleo; Ben knows Ana
          <http://example.org/ሰላም> :: foaf:name ==> ሰላም name "ሰላም"@am
          'Dev' :: "knows" ==> Dev knows Finn
          """)
  void answersAsTheGraphSays(String query, String expected) {
    assertThat(answer(SOCIAL, query)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '`',
      textBlock =
          """
          Ana :: knows (2).nodes() ==> Ana; Dev; Eva ==> Dev; Eva ==> Dev; Eva
          Ana :: knows > knows > age.sum() ==> 159 ==> 125 ==> 125
          Ana :: knows (2) > age.avg() ==> 39.75 ==> 41.666666666666667 ==> 41.666666666666667
          Ana :: knows > worksWith ==> Ana knows Cleo worksWith Ana ==> Ana knows Cleo worksWith Ana ==> ``
          Ana :: (knows | worksWith) (2).count() ==> 5 ==> 4 ==> 3
          Ana :: * > * [equals('Ana')].limit(1) ==> Ana knows Ben knows Ana ==> Ana knows Cleo worksWith Ana ==> ``
          Ana :: * (2).distance(Ana) ==> 2 Ana knows Ben knows Ana ==> 2 Ana knows Cleo worksWith Ana ==> ``
          * :: knows (2) [age = max(17)].count() ==> 1 ==> 0 ==> 0
          Ben :: knows > knows > age.min() ==> 17 ==> 45 ==> 45
          Finn :: knows > ^knows > age.max() ==> 71 ==> `` ==> ``
          Cleo :: worksWith > knows (*1).nodes() ==> Ben; Cleo ==> Ben; Cleo ==> Ben
          Cleo :: worksWith > knows (*).count() ==> 6 ==> 6 ==> 4
          Ben :: knows [equals(Ana)] > knows (*).distance(Dev) ==> 3 Ben knows Ana knows Ben knows Dev ==> 3 Ben knows Ana knows Cleo knows Dev ==> 3 Ben knows Ana knows Cleo knows Dev
          Ana :: knows (*).count() ==> 6 ==> 6 ==> 6
          Ana :: knows (+).count() ==> 7 ==> 6 ==> 6
          Ana :: knows (+).distance(Ana) ==> 2 Ana knows Ben knows Ana ==> `` ==> ``
          Ana :: * (+).distance(Ana) ==> 2 Ana knows Ben knows Ana ==> 2 Ana knows Cleo worksWith Ana ==> ``
          Ana :: knows (1..2).count() ==> 6 ==> 5 ==> 5
          """)
  void followsTheCycleRule(String query, String allow, String mixed, String forbid) {
    assertThat(Stream.of(Cycles.values()).map(c -> Graphs.brief(Simulation.of(SOCIAL, query, c))))
        .containsExactly(allow, mixed, forbid);
  }

  @Test
  void unboundedSearchesEndOnCycles() {
    assertThat(answer(turtle(":a :p :b . :b :p :a . :c :p :d ."), "* :: p (*)"))
        .isEqualTo("a p b; b p a; c p d");
  }

  @Test
  void aSearchWithAPlusMayEndAtItsStart() {
    List<Triple> graph = turtle(":a :p :b . :b :p :a . :c :p :d .");

    assertThat(answer(graph, "* :: p (+)")).isEqualTo("a p b; a p b p a; b p a; b p a p b; c p d");
    assertThat(answer(graph, "* :: p (+1)")).isEqualTo("a p b; b p a; c p d");
    assertThat(answer(turtle(":a :p :a ."), "a :: p (+)")).isEqualTo("a p a");
  }

  @Test
  void aPlusIsStillANameAndASign() {
    List<Triple> graph = turtle("<http://example.org/C++> <http://example.org/+> 2, 4 .");

    assertThat(answer(graph, "C++ :: (+) (+) [min(+3)]")).isEqualTo("C++ + \"4\"");
  }

  @Test
  void aRangeIsCountedWithoutListingItsPaths() {
    // Each hop among ten nodes has ten links to choose from.
    assertThat(answer(Graphs.complete(10), "n0 :: p (2..30) > p.count()"))
        .isEqualTo("1".repeat(29) + "000");
  }

  @Test
  void aPathThatTwoSearchesFindTwiceCountsOnce() {
    List<Triple> chain = turtle(":a :p :b . :b :p :c . :c :p :d .");
    assertThat(answer(chain, "a :: p (*) > p (*)")).isEqualTo("a p b p c; a p b p c p d");
    assertThat(answer(chain, "a :: p (*) > p (*).count()")).isEqualTo("2");
  }

  @Test
  void aBareNameMatchesInEveryNamespaceAndAPrefixOnlyInItsOwn() {
    List<Triple> graph =
        turtle(
            """
            :a :name 1 ; <http://xmlns.com/foaf/0.1/name> 2 ; <http://example.org/ns#name> 4 ; :nickname 8 .
            <http://de.dbpedia.org/resource/AC/DC> :name 16 . :DC :name 32 .
            <http://dbpedia.org/resource/Category:St._Ives> :name 64 .
            """);
    assertThat(answer(graph, "a :: name.sum()")).isEqualTo("7");
    assertThat(answer(graph, "a :: foaf:name.sum()")).isEqualTo("2");
    assertThat(answer(graph, "dbr:AC/DC :: name.sum()")).isEqualTo("16");
    assertThat(answer(graph, "DC :: name.sum()")).isEqualTo("32");
    assertThat(answer(graph, "Category:St._Ives :: name.sum()")).isEqualTo("64");
  }

  @Test
  void filtersSeeTextWithoutItsEscapesAndOutputKeepsThem() {
    List<Triple> graph = turtle(":a :says \"x\\t\\\"y\\\"\\n\" .");
    assertThat(answer(graph, "a :: says [suffix('n')]")).isEmpty();
    assertThat(answer(graph, "a :: says [suffix('\"\\n')] [prefix('\\u0078')]"))
        .isEqualTo("a says \"x\\t\\\"y\\\"\\n\"");
  }

  @Test
  void numbersAreComparedAndAddedByValue() {
    List<Triple> graph = turtle(":a :v 0.1, 0.2, 1.0e2, \"007\", -3, 99999999999999999999 .");
    assertThat(answer(graph, "a :: v [max(100)].sum()")).isEqualTo("104.3");
    assertThat(answer(graph, "a :: v [min(-3)] [max(0.1)].count()")).isEqualTo("2");
    assertThat(answer(graph, "a :: v [min(1e19)].max()")).isEqualTo("99999999999999999999");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '`',
      textBlock =
          """
          Anna :: knows ==> The start node 'Anna' is not in the input
          DE :: ^country ==> The start node 'DE' is not in the input
          Ana :: knows (*).distance(Zed) ==> The node 'Zed' is not in the input
          Ana :: knwos ==> 'knwos' is not in the input; did you mean <http://example.org/knows>?
          Ana :: (knows | likes) ==> The predicate 'likes' is not in the input
          Ana :: knows [height = min(1)] ==> The predicate 'height' is not in the input
          Ana :: knows > name.avg() ==> avg() needs numbers, but a path ends at "Ben Brandt"
          Ana :: knows.max() ==> max() needs numbers, but a path ends at http://example.org/Ben
          """)
  void namesWhatIsWrong(String query, String message) {
    assertThatThrownBy(() -> answer(SOCIAL, query))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void anEmptyAnswerNamesTheStepThatNoPathGetsThrough() {
    assertThat(
            Simulation.of(SOCIAL, "Ana :: worksWith > knows > age", Cycles.ALLOW)
                .master()
                .whyEmpty())
        .contains("No path gets through step 2, \"knows\", so none matches.");
  }

  @Test
  void aSearchReportsTheNodesAtEachDepth() {
    assertThat(Simulation.of(SOCIAL, "Ana :: knows (*3)", Cycles.ALLOW).master().reached(0))
        .containsExactly(2, 2, 1);
  }
}
