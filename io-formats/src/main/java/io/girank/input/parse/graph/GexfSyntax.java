package io.girank.input.parse.graph;

import io.girank.input.decode.Excerpt;
import io.girank.input.decode.Lines;
import io.girank.input.decode.ReadReport;
import io.girank.input.decode.XmlElements;
import io.girank.input.parse.graph.Edge.Direction;
import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** GEXF 1.0 to 1.3. Hierarchies are flattened, and all times are taken together. */
final class GexfSyntax implements Syntax {
  private final XmlElements xml;
  private final ReadReport report;
  private final Draft draft;
  private final OpenElements open;
  private final Map<String, String> edgeTitles = new HashMap<>();
  private boolean edgeAttributes;
  private String title = "";
  private boolean seenGraph;

  GexfSyntax(Lines lines, ReadReport report, Draft draft) {
    this.xml = new XmlElements(lines, report, "gexf");
    this.report = report;
    this.draft = draft;
    this.open = new OpenElements(xml, report, draft);
    draft.weights().defaultToOne();
  }

  @Override
  public Naming naming() {
    return Naming.IDS;
  }

  @Override
  public boolean step() throws IOException {
    if (!xml.next()) {
      return false;
    }
    if (xml.starts()) {
      start();
    } else if (xml.name().equals("node") || xml.name().equals("edge")) {
      open.end();
    }
    return true;
  }

  private void start() throws IOException {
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
          draft.weights().offerDefault(title, text);
        }
      }
      case "nodes" -> draft.expectNodes(xml.attribute("count"));
      case "edges" -> draft.expectEdges(xml.attribute("count"));
      case "node" -> {
        open.startNode();
        open.attribute("label", xml.attribute("label"));
      }
      case "edge" -> {
        open.startEdge(direction("type"));
        open.attribute(WeightChoice.WEIGHT, xml.attribute("weight"));
      }
      case "attvalue" -> {
        if (open.inEdge()) {
          String id = xml.attribute(xml.attribute("for").isEmpty() ? "id" : "for");
          open.attribute(edgeTitles.getOrDefault(id, id), xml.attribute("value"));
        }
      }
      default -> {}
    }
  }

  private void graph() {
    if (seenGraph) {
      throw xml.fault("a second graph starts here; save the one to rank in a file of its own");
    }
    seenGraph = true;
    draft.direction(direction("defaultedgetype"));
    if (xml.attribute("mode").equals("dynamic")) {
      report.notice("changes over time, and the nodes and edges of all times are read together");
    }
  }

  private Direction direction(String attribute) {
    String word = xml.attribute(attribute).strip();
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "directed" -> Direction.DIRECTED;
      case "undirected", "mutual" -> Direction.UNDIRECTED;
      case "" -> Direction.DEFAULT;
      default ->
          throw xml.fault(
              attribute
                  + "=\""
                  + Excerpt.of(word)
                  + "\" is no direction; write directed, undirected or mutual");
    };
  }
}
