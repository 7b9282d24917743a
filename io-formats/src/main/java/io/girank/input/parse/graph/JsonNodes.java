package io.girank.input.parse.graph;

import io.girank.input.decode.ReadReport;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The nodes of a node-link file. Its edges refer to them by id, by place in the list or by name,
 * which shows only once all edges are read.
 */
final class JsonNodes {
  private static final List<String> ID_KEYS = List.of("id", "key", "_id");

  private final List<Node> nodes = new ArrayList<>();
  private final ReadReport report;

  /** What a node lacks is empty. */
  private record Node(int place, String id, String name, String label, long line) {}

  JsonNodes(ReadReport report) {
    this.report = report;
  }

  void add(Map<String, String> fields, long line) {
    String name = fields.getOrDefault("name", "");
    String label = fields.getOrDefault("label", "");
    nodes.add(new Node(nodes.size(), id(fields), name, label, line));
  }

  static String id(Map<String, String> fields) {
    return ID_KEYS.stream().filter(fields::containsKey).findFirst().map(fields::get).orElse("");
  }

  List<String> ids() {
    return nodes.stream().map(Node::id).toList();
  }

  /**
   * Declares the nodes under the keys by which the edges have mentioned them.
   *
   * @param numbered whether all ends of edges were JSON numbers
   */
  NodeNameChoice declare(NodeTable table, boolean numbered) {
    Function<Node, String> place = node -> Integer.toString(node.place());
    List<Function<Node, String>> keys =
        numbered
            ? List.of(Node::id, place, Node::name)
            : List.of(Node::id, Node::name, Node::label, place);
    Function<Node, String> key =
        keys.stream()
            .filter(each -> unknownEnds(table, each) == 0)
            .findFirst()
            .orElseGet(() -> closest(table, keys, place));
    boolean byPlace = key.equals(place);
    boolean byId = key.equals(keys.get(0));
    if (byPlace && nodes.stream().anyMatch(node -> !node.id().isEmpty())) {
      report.notice(
          "has edges whose ends are not the nodes' ids, and are read as places in the list of nodes, from 0");
    }
    for (Node node : nodes) {
      if (key.apply(node).isEmpty()) {
        report.broken(node.line(), "a node needs an id", node.name() + node.label());
        continue;
      }
      int number = table.declare(key.apply(node), node.line());
      if (byPlace && !node.id().isEmpty()) {
        table.attribute(number, "name", node.id(), node.line());
      } else if (byPlace || byId) {
        table.attribute(number, "name", node.name(), node.line());
        table.attribute(number, "label", node.label(), node.line());
      }
    }
    return byPlace ? NodeNameChoice.LABELS : NodeNameChoice.IDS;
  }

  private long unknownEnds(NodeTable table, Function<Node, String> key) {
    Set<String> known = nodes.stream().map(key).collect(Collectors.toSet());
    return known.equals(Set.of(""))
        ? Long.MAX_VALUE
        : table.ids().stream().filter(end -> !known.contains(end)).count();
  }

  /**
   * Edges may add nodes by name, but a place beyond the list means that the places are counted
   * otherwise.
   */
  private Function<Node, String> closest(
      NodeTable table, List<Function<Node, String>> keys, Function<Node, String> place) {
    for (Function<Node, String> key : keys) {
      if (nodes.isEmpty() || (!key.equals(place) && unknownEnds(table, key) < table.ids().size())) {
        return key;
      }
    }
    throw report.fatal(
        nodes.get(0).line(),
        "the ends of the edges are neither the nodes' ids or names, nor their places from 0; give each node the id that its edges use");
  }
}
