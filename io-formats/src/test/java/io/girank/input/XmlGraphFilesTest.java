package io.girank.input;

import static io.girank.input.Reading.links;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import io.girank.engine.job.InputCounts;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** GraphML and GEXF. */
class XmlGraphFilesTest extends InFolder {
  private static final String AB = "<node id='a'/><node id='b'/><edge source='a' target='b'/>";

  private static String graphMl(String keys, String body) {
    return "<graphml xmlns='http://graphml.graphdrawing.org/xmlns'>"
        + keys
        + "\n<graph edgedefault='directed'>\n"
        + body
        + "\n</graph></graphml>";
  }

  private Path gexf(String graph, String body) throws IOException {
    return file("<gexf version='1.3'><graph " + graph + ">\n" + body + "\n</graph></gexf>");
  }

  @Test
  void graphMlOfNetworkxHasAKeyForEachTypeOfWeight() throws IOException {
    Path file =
        file(
            graphMl(
                """
                <key id="d1" for="edge" attr.name="weight" attr.type="long"/>
                <key id="d0" for="edge" attr.name="weight" attr.type="double"/>""",
                """
                <node id="New York"/><node id="&quot;x&quot; &amp; y"/><node id="b"/><node id="lone"/>
                <edge source="New York" target="&quot;x&quot; &amp; y"><data key="d0">2.5</data></edge>
                <edge source="b" target="b"><data key="d1">3</data></edge>"""));
    Reading reading = links(file, "weighted");
    assertThat(reading.records()).containsExactly("New York>\"x\" & y:2.5", "b>b:3.0");
    assertThat(reading.nodes()).hasSize(4).contains("lone");
    assertThat(reading.notices()).isEmpty();
    assertThat(reading.inputCounts().count(InputCounts.LINES)).isEqualTo(6);
    assertThat(links(file).notices()).singleElement().asString().contains("--weighted");
  }

  @Test
  void numberedNodesGoByTheirNamesIfThoseAreDistinct() throws IOException {
    String text =
        graphMl(
            "<key id='v_name' for='node' attr.name='name'/>",
            """
            <edge source="n0" target="n1"/>
            <node id="n0"><data key="v_name">Elm</data></node>
            <node id="n1"><data key="v_name"><![CDATA[Fir]]></data></node>""");
    assertThat(links(file(text)).records()).containsExactly("Elm>Fir");
    Reading shared = links(file(text.replace("Fir", "Elm")));
    assertThat(shared.records()).containsExactly("n0>n1");
    assertThat(shared.notices()).singleElement().asString().contains("ids", "shared");
    assertThat(links(file(text.replace("n0", "elm"))).records()).containsExactly("elm>n1");
  }

  @Test
  void anUndirectedEdgeCountsOnceEachWayWithOrWithoutTheFlag() throws IOException {
    Path file =
        file(
            graphMl(
                "",
                AB
                    + "<edge source='b' target='c' directed='false'/>"
                    + "<edge source='c' target='c' directed='false'/>"));
    assertThat(links(file).records()).containsExactly("a>b", "b>c", "c>b", "c>c");
    assertThat(links(file, "undirected").records())
        .containsExactly("a>b", "b>a", "b>c", "c>b", "c>c");
    assertThat(links(file).notices()).anyMatch(notice -> notice.contains("does not declare"));
  }

  @Test
  void aNestedGraphHasItsOwnDirection() throws IOException {
    String nested =
        "<node id='g'><graph edgedefault='undirected'>"
            + AB
            + "</graph></node>"
            + "<edge source='g' target='a'><data key='x'><edge source='x' target='y'/></data></edge>";
    Reading reading = links(file(graphMl("", nested)));
    assertThat(reading.records()).containsExactly("a>b", "b>a", "g>a");
    assertThat(reading.notices()).anyMatch(notice -> notice.contains("nested"));
  }

  @Test
  void theWeightIsClearOrTheUserChoosesIt() throws IOException {
    String keys =
        "<key id='p' for='edge' attr.name='%s'><default>4</default></key>"
            + "<key id='q' for='edge' attr.name='%s'/>";
    String edges =
        AB + "<edge source='b' target='a'><data key='p'>2</data><data key='q'>7</data></edge>";
    for (String name : new String[] {"Weight", "edge_weight"}) {
      assertThat(links(file(graphMl(keys.formatted(name, "year"), edges)), "weighted").records())
          .containsExactly("a>b:4.0", "b>a:2.0");
    }
    Path two = file(graphMl(keys.formatted("value", "raw_weight"), edges));
    assertRefused(() -> links(two, "weighted"), "several", "'raw_weight', 'value'", "--columns");
    assertThat(links(two, "weighted", "columns=source,target,weight=value").records())
        .containsExactly("a>b:4.0", "b>a:2.0");
    assertRefused(
        () -> links(two, "weighted", "columns=source,target,weight=raw_weight"),
        "line 3:",
        "missing");
    assertRefused(() -> links(two, "columns=target,source"), "no columns");
    assertRefused(
        () -> links(file(graphMl(keys.formatted("km", "year"), edges)), "weighted"),
        "no edge has a weight",
        "'km', 'year'");
  }

  @Test
  void whatIsNoSingleGraphIsRefused() {
    assertRefused(() -> links(file(graphMl("", "<hyperedge/>"))), "line 3:", "hyperedge");
    assertRefused(() -> links(file(graphMl("", AB + "</graph><graph>"))), "second graph");
    assertRefused(() -> links(file(graphMl("", AB + AB))), "second node", "'a'");
    assertRefused(() -> links(file(graphMl("", AB).replace("</graphml>", ""))), "well-formed");
    assertRefused(() -> links(file(graphMl("", AB)), "format=gexf"), "--format");
  }

  @Test
  void anEdgeWithoutAnEndIsABrokenLine() throws IOException {
    assertThat(links(file(graphMl("", AB + "\n<edge source='a'/>"))).positions())
        .containsExactly("line 4");
  }

  @Test
  void noOtherFileIsOpened() throws IOException {
    String other = file("other.dtd", "not a DTD").toUri().toString();
    assertThat(links(file("<!DOCTYPE graphml SYSTEM '" + other + "'>" + graphMl("", AB))).records())
        .containsExactly("a>b");
    String entity = "<!DOCTYPE graphml [<!ENTITY e SYSTEM '" + other + "'>]>";
    assertRefused(
        () -> links(file(entity + graphMl("", "<node id='0'><data key='name'>&e;</data></node>"))),
        "well-formed");
  }

  @Test
  void aFileThatEndsInItsDoctypeIsCalledIncomplete() {
    String text = "<!DOCTYPE rdf:RDF [ <!ENTITY a 'b";
    assertRefused(() -> links(file(text)), "line 1:", "whole");
    assertRefused(() -> links(file(text), "format=graphml"), "line 1:", "whole");
  }

  @Test
  void theDeclaredEncodingIsHonoured() throws IOException {
    String text = "<?xml version='1.0' encoding='%s'?>" + graphMl("", AB.replace("'a'", "'Ж'"));
    for (byte[] bytes :
        new byte[][] {
          text.formatted("KOI8-R").getBytes(Charset.forName("KOI8-R")),
          text.formatted("UTF-16").getBytes(UTF_16)
        }) {
      assertThat(links(file(bytes)).records()).containsExactly("Ж>b");
    }
    assertThat(links(file(text.formatted("utf-16"))).records()).containsExactly("Ж>b");
    assertRefused(
        () -> links(file(text.formatted("UTF-8").getBytes(Charset.forName("KOI8-R")))),
        "--encoding");
  }

  @Test
  void aDocumentOnOneLineMayBeLongerThanTheLimitOfALine() throws IOException {
    String name = "語".repeat(100);
    String edges = ("<edge source='" + name + "' target='&amp;'/>").repeat(60_000);
    Reading reading = links(file(graphMl("", edges).replace("\n", "")));
    assertThat(reading.records()).hasSize(60_000);
    assertThat(reading.nodes()).containsExactly("&", name);
  }

  @Test
  void gexfIsUndirectedUnlessItSaysOtherwiseAndWeighsOne() throws IOException {
    String body =
        """
        <nodes count="4"><node id="0" label="Elm"/><node id="1" label="Fir"/><node id="2" label="Oak"/></nodes>
        <edges><edge source="0" target="1" weight="2.5"/><edge source="1" target="2" type="%s"/></edges>""";
    Reading reading = links(gexf("", body.formatted("directed")), "weighted");
    assertThat(reading.records()).containsExactly("Elm>Fir:2.5", "Fir>Elm:2.5", "Fir>Oak");
    assertThat(reading.notices())
        .anyMatch(notice -> notice.contains("does not say that it is directed"))
        .anyMatch(notice -> notice.contains("3 of the 4 nodes"));
    assertThat(links(gexf("defaultedgetype='directed'", body.formatted("mutual"))).records())
        .containsExactly("Elm>Fir", "Fir>Oak", "Oak>Fir");
  }

  @Test
  void aGexfWeightThatChangesOverTimeIsRefused() throws IOException {
    String body =
        """
        <attributes class="edge"><attribute id="0" title="Weight" type="float"/></attributes>
        <edges><edge source="a" target="b"><attvalues><attvalue for="0" value="2"/>%s</attvalues></edge></edges>""";
    String graph = "defaultedgetype='directed' mode='dynamic'";
    Reading reading = links(gexf(graph, body.formatted("")), "weighted");
    assertThat(reading.records()).containsExactly("a>b:2.0");
    assertThat(reading.notices()).anyMatch(notice -> notice.contains("all times"));
    assertRefused(
        () -> links(gexf(graph, body.formatted("<attvalue for='0' value='3'/>")), "weighted"),
        "line 3:",
        "one finite number");
  }
}
