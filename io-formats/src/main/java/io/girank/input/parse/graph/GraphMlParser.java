package io.girank.input.parse.graph;

import io.girank.input.decode.Lines;
import io.girank.input.decode.ReadReport;
import io.girank.input.parse.graph.Edge.Direction;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** GraphML. Nested graphs are flattened, and an edge at a port is an edge at the port's node. */
public final class GraphMlParser extends XmlGraphParser {
  private final Map<String, String> keyNames = new HashMap<>();
  private final Deque<Direction> graphs = new ArrayDeque<>();

  /** How many graphs were open when each open node or edge started. */
  private final Deque<Integer> levels = new ArrayDeque<>();

  private String edgeKey = "";

  public GraphMlParser(Lines lines, ReadReport report, LinkOutput output) {
    super(lines, report, output, "graphml");
  }

  @Override
  void start() throws IOException {
    switch (xml.name()) {
      case "key" -> key();
      case "default" -> {
        String text = xml.content();
        if (!edgeKey.isEmpty()) {
          pending.weights().offerDefault(edgeKey, text);
        }
      }
      case "graph" -> graph();
      case "node" -> {
        levels.push(graphs.size());
        startNode();
      }
      case "edge" -> {
        levels.push(graphs.size());
        startEdge(direction("directed"));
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

  @Override
  void end() throws IOException {
    if (xml.name().equals("graph")) {
      graphs.pop();
    } else if (xml.name().equals("node") || xml.name().equals("edge")) {
      levels.pop();
    }
    super.end();
  }

  private void key() {
    String id = xml.attribute("id");
    String name = xml.attribute("attr.name").isEmpty() ? id : xml.attribute("attr.name");
    keyNames.put(id, name);
    edgeKey = xml.attribute("for").matches("edge|all|") ? name : "";
  }

  private void graph() {
    if (graphs.isEmpty()) {
      pending.startGraph(xml.line());
    }
    graphs.push(direction("edgedefault"));
    pending.expectNodes(xml.attribute("parse.nodes"));
    pending.expectEdges(xml.attribute("parse.edges"));
  }

  private void data() throws IOException {
    String key = xml.attribute("key");
    List<String> drawn = new ArrayList<>();
    String text = xml.content("NodeLabel", drawn::add);
    // The data of a nested graph is not that of the node around it.
    if (!levels.isEmpty() && levels.element() == graphs.size()) {
      attribute(keyNames.getOrDefault(key, key), text);
      drawn.stream()
          .filter(label -> !label.isBlank())
          .findFirst()
          .ifPresent(label -> attribute(NodeTable.YED_LABEL, label));
    }
  }

  /** What an element does not state is as in the graph around it. */
  @Override
  Direction direction(String attribute) {
    Direction stated = super.direction(attribute);
    return stated == Direction.DEFAULT && !graphs.isEmpty() ? graphs.element() : stated;
  }
}
