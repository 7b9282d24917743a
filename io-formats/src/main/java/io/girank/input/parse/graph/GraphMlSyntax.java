package io.girank.input.parse.graph;

import io.girank.input.decode.Excerpt;
import io.girank.input.decode.Lines;
import io.girank.input.decode.ReadReport;
import io.girank.input.decode.XmlElements;
import io.girank.input.parse.graph.Edge.Direction;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** GraphML. Nested graphs are flattened, and an edge at a port is an edge at the port's node. */
final class GraphMlSyntax implements Syntax {
  private final XmlElements xml;
  private final Draft draft;
  private final OpenElements open;
  private final Map<String, String> keyNames = new HashMap<>();
  private final Deque<Direction> graphs = new ArrayDeque<>();

  /** How many graphs were open when each open node or edge started. */
  private final Deque<Integer> levels = new ArrayDeque<>();

  private String edgeKey = "";
  private boolean seenGraph;

  GraphMlSyntax(Lines lines, ReadReport report, Draft draft) {
    this.xml = new XmlElements(lines, report, "graphml");
    this.draft = draft;
    this.open = new OpenElements(xml, report, draft);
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
    } else if (xml.name().equals("graph")) {
      graphs.pop();
    } else if (xml.name().equals("node") || xml.name().equals("edge")) {
      levels.pop();
      open.end();
    }
    return true;
  }

  private void start() throws IOException {
    switch (xml.name()) {
      case "key" -> key();
      case "default" -> {
        String text = xml.content();
        if (!edgeKey.isEmpty()) {
          draft.weights().offerDefault(edgeKey, text);
        }
      }
      case "graph" -> graph();
      case "node" -> {
        levels.push(graphs.size());
        open.startNode();
      }
      case "edge" -> {
        levels.push(graphs.size());
        open.startEdge(direction("directed"));
      }
      case "data" -> data();
      case "hyperedge" ->
          throw xml.fault(
              "a hyperedge joins any number of nodes, so it is no link; replace it by edges");
      case "locator" ->
          throw xml.fault("a locator leaves part of the graph to another file; copy that part in");
      case "desc", "port" -> xml.content();
      default -> {}
    }
  }

  private void key() {
    String id = xml.attribute("id");
    String name = xml.attribute("attr.name").isEmpty() ? id : xml.attribute("attr.name");
    keyNames.put(id, name);
    edgeKey = xml.attribute("for").matches("edge|all|") ? name : "";
  }

  private void graph() {
    if (graphs.isEmpty() && seenGraph) {
      throw xml.fault("a second graph starts here; save the one to rank in a file of its own");
    }
    seenGraph = true;
    graphs.push(direction("edgedefault"));
    draft.expectNodes(xml.attribute("parse.nodes"));
    draft.expectEdges(xml.attribute("parse.edges"));
  }

  private void data() throws IOException {
    String key = xml.attribute("key");
    List<String> drawn = new ArrayList<>();
    String text = xml.content("NodeLabel", drawn::add);
    // The data of a nested graph is not that of the node around it.
    if (!open.isEmpty() && levels.element() == graphs.size()) {
      open.attribute(keyNames.getOrDefault(key, key), text);
      drawn.stream()
          .filter(label -> !label.isBlank())
          .findFirst()
          .ifPresent(label -> open.attribute(NodeTable.YED_LABEL, label));
    }
  }

  private Direction direction(String attribute) {
    String word = xml.attribute(attribute).strip();
    return switch (word) {
      case "directed", "true", "True", "1" -> Direction.DIRECTED;
      case "undirected", "false", "False", "0" -> Direction.UNDIRECTED;
      case "" -> graphs.isEmpty() ? Direction.DEFAULT : graphs.element();
      default ->
          throw xml.fault(attribute + "=\"" + Excerpt.of(word) + "\" is no direction; mend it");
    };
  }
}
