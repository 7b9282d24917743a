package io.girank.input.parse.graph;

import io.girank.input.decode.Lines;
import io.girank.input.decode.ReadReport;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/** GEXF 1.0 to 1.3. Hierarchies are flattened, and all times are taken together. */
public final class GexfParser extends XmlGraphParser {
  private final Map<String, String> edgeTitles = new HashMap<>();
  private boolean edgeAttributes;
  private String title = "";

  public GexfParser(Lines lines, ReadReport report, LinkOutput output) {
    super(lines, report, output, "gexf");
    pending.weights().defaultToOne();
  }

  @Override
  void start() throws IOException {
    switch (xml.name()) {
      case "graph" -> graph();
      case "attributes" -> edgeAttributes = xml.attribute("class").equals("edge");
      case "attribute" -> {
        title = xml.attribute(xml.attribute("title").isEmpty() ? "id" : "title");
        if (edgeAttributes) {
          edgeTitles.put(xml.attribute("id"), title);
        }
      }
      case "default" -> {
        String text = xml.content();
        if (edgeAttributes) {
          pending.weights().offerDefault(title, text);
        }
      }
      case "nodes" -> pending.expectNodes(xml.attribute("count"));
      case "edges" -> pending.expectEdges(xml.attribute("count"));
      case "node" -> {
        startNode();
        attribute("label", xml.attribute("label"));
      }
      case "edge" -> {
        startEdge(direction("type"));
        attribute(WeightChoice.WEIGHT, xml.attribute("weight"));
      }
      case "attvalue" -> {
        if (inEdge()) {
          String id = xml.attribute(xml.attribute("for").isEmpty() ? "id" : "for");
          attribute(edgeTitles.getOrDefault(id, id), xml.attribute("value"));
        }
      }
      default -> {}
    }
  }

  private void graph() {
    pending.startGraph(xml.line());
    pending.direction(direction("defaultedgetype"));
    if (xml.attribute("mode").equals("dynamic")) {
      report.notice("changes over time, and the nodes and edges of all times are read together");
    }
  }
}
