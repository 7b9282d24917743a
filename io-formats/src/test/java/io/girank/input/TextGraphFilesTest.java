package io.girank.input;

import static io.girank.input.Reading.links;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** GML, Pajek, DIMACS and Giraph's JSON lines. A {@code /} in a table stands for a line break. */
class TextGraphFilesTest extends InFolder {
  private Path lines(String text) throws IOException {
    return file(text.replace('/', '\n'));
  }

  @Test
  void gmlOfIgraphIsReadWithItsNames() throws IOException {
    Reading reading =
        links(
            lines(
                "Creator \"igraph version 0.10.2\"/Version 1/graph/[/directed 0/node/[/id 0/name"
                    + " \"Caf&#233; &quot;x&quot;\"/]/node [ id 1 name \"b\" graphics [ x 1 ] ]"
                    + "/# note ]/node [ id 2 name \"lone\" ] edge [ source 1 target 0 value 2.5 ] ]"),
            "weighted");
    assertThat(reading.records()).containsExactly("b>Café \"x\":2.5", "Café \"x\">b:2.5");
    assertThat(reading.nodes()).contains("lone");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          graph [ edge [ source 1 target 2 ] node [ id 1 ] node [ id 2 ] ] | 1>2 2>1
          graph [ edge [ source 01 target 2 ] node [ id 1 label "a" ] directed 1 ] | a>2
          graph [ directed 0 edge [ source 1 target 2 directed 1 ] ] | 1>2
          % note/*Network n/*Vertices 3/1 "a" 0.1 0.2/2 b/*Arcs/1 2 c Blue/*Edges/2 3/3 3 | a>b b>3 3>b 3>3
          *vertices 3/*arcslist/1 2 3/2/*edgeslist/2 3 | 1>2 1>3 2>3 3>2
          *Vertices 2/*Matrix/0 2/0/1 | 1>2 2>2
          *Vertices 3 1/1 "a"/2 "x"/3 "y"/*Matrix/0 2 | a>y y>a
          *Vertices 2/*Arcs :1 "likes"/1 2/*Arcs/2: 2 1/*Partition p/*Vertices 2/1/1 | 1>2 2>1
          c note/c/p sp 3 2/c more/a 1 2 12/a 2 3 40 | 1>2 2>3
          p edge 3 2/e 1 2/e 3 3 | 1>2 2>1 3>3
          p edge 2 2/e 1 2 | 1>2 2>1
          p tw 2 1/1 2 | 1>2 2>1
          p min 2 1/n 1 4/a 1 2 0 4 1 | 1>2
          [0,0,[[1,1],[2,3]]]/[1, 0.5, [ ["x", 1] ]] | 0>1 0>2 1>x
          c d/p q 1 2 | c>d p>q
          graph node/node edge | graph>node node>edge
          """)
  void eachFormIsHeard(String text, String expected) throws IOException {
    Reading reading = links(lines(text));
    assertThat(reading.records()).containsExactly(expected.split(" "));
    assertThat(reading.rejected()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          graph [ directed 1 edge [ source 1 target 2 value 9 weight 2.5 ] ] | 1>2:2.5
          *Vertices 2/*Arcs/1 2 2.5 c Red/2 1 | 1>2:2.5 2>1
          *Vertices 2/*Matrix/0 2.5/1 0 | 1>2:2.5 2>1
          p max 2 1/n 1 s/n 2 t/a 1 2 7 | 1>2:7.0
          [0,0,[[1,2.5]]] | 0>1:2.5
          """)
  void weightsAreReadOrSaidToBeUnused(String text, String expected) throws IOException {
    assertThat(links(lines(text), "weighted").records()).containsExactly(expected.split(" "));
    assertThat(links(lines(text)).notices()).anyMatch(notice -> notice.contains("--weighted"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          graph [ edge [ source 1 target 2 ] | 1 | ends inside a list
          graph [ node [ id 1/node [ id 2 ] ] ] | 2 | out of place
          graph [ node [ id label "a" ] ] | 1 | not valid GML
          graph [ ]/graph [ ] | 2 | second graph
          graph [ edge [ source 1 target 2 ] ] | 1 | no edge has a weight
          graph [/edge [ source 1 target 2 weight -1 ] ] | 2 | from 0 up
          *Vertices 2/*Arcs/0 1 | 3 | nodes 1 to 2
          *Vertices 2/*Arcs/1 2 1,5 | 3 | finite number
          *Vertices 2/*Matrix/0 1/1 | 4 | 4 numbers
          *Vertices 2/*Arcs/1 2/*Network b/*Vertices 2 | 5 | second network
          *Vertices 2/*Hyperedges | 2 | *Hyperedges
          c/p sp 3 2/a 1 2 5 | 2 | 2 links are declared
          p sp 3 1/a 1 4 5 | 2 | nodes 1 to 3
          p edge 2 1/e 1 2 | 2 | missing
          p min 2 1/a 1 2 0 4 1 | 2 | several numbers
          p cnf 2 1/1 -2 0 | 1 | holds no links
          [0,0,[[1]]] | 1 | missing
          """)
  void whatCannotBeReadRightIsRefusedWithItsLine(String text, int line, String words) {
    assertRefused(() -> links(lines(text), "weighted"), "line " + line + ":", words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          graph [ directed 1 node [ id 3 ] edge [ source 1 target 2 ]/ /edge [ source 1 ] ]
          *Vertices 3/*Arcslist/2 3 x/1 2
          p sp 3 2/a 1 2 1/a 2 x 1
          [1,0,[[2,1]]]/[3,0,[]]/[2,0,[[3,1],[1
          """)
  void aBrokenRecordIsSkippedWholeAndLoneNodesStay(String text) throws IOException {
    Reading reading = links(lines(text));
    assertThat(reading.records()).containsExactly("1>2");
    assertThat(reading.nodes()).containsExactly("1", "2", "3");
    assertThat(reading.positions()).containsExactly("line 3");
  }

  @Test
  void nodesThatShareALabelStayApart() throws IOException {
    Reading reading = links(lines("*Vertices 5/1 \"a\"/2 \"a\"/3 \"a (1)\"/4 \"5\"/*Arcs/1 2"));
    assertThat(reading.nodes())
        .containsExactlyInAnyOrder("a (1) (1)", "a (2)", "a (1)", "5 (4)", "5");
    assertThat(reading.notices()).anyMatch(notice -> notice.contains("share a label"));
  }

  @Test
  void aPajekLabelKeepsItsQuotes() throws IOException {
    assertThat(
            links(lines("*vertices 2/1 \"a \"x\" & y\" 0.0 0.0 ellipse/2 \"b \\\" c\" ic \"Red\""))
                .nodes())
        .containsExactly("a \"x\" & y", "b \" c");
  }

  @Test
  void dimacsIsKnownBelowALongComment() throws IOException {
    assertThat(links(lines("c/" + "c text/".repeat(300) + "p sp 2 1/a 1 2 1")).records())
        .containsExactly("1>2");
  }

  @Test
  void jsonLinesGiveTheSameLinksInPieces() throws IOException {
    Path file = lines("[0,0,[[1,1],[2,1]]]/[1,0,[[2,1]]]/[2,0,[[0,1]]]");
    Reading reading = links(file, "split-size=10");
    assertThat(reading.pieces()).isGreaterThan(1);
    assertThat(reading.records()).containsExactly("0>1", "0>2", "1>2", "2>0");
  }

  @Test
  void aSideFileIsNotAskedForWeights() throws IOException {
    Path redirects = lines("*Vertices 2/1 b/2 c/*Arcs/1 2");
    assertThat(links(file("a b 2\n"), "weighted", "redirects=" + redirects).records())
        .containsExactly("a>c:2.0");
  }
}
