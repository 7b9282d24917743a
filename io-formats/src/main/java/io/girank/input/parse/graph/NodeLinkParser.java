package io.girank.input.parse.graph;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Maps;
import io.girank.input.decode.JsonText;
import io.girank.input.decode.LineReader;
import io.girank.input.decode.Lines;
import io.girank.input.decode.ReadReport;
import io.girank.input.parse.graph.Edge.Direction;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * JSON with a list of nodes and a list of edges, as NetworkX, D3, Cytoscape, vis.js, Graphology and
 * the JSON Graph Format have it; or with edges alone, in a list or one on each line.
 */
public final class NodeLinkParser extends PendingGraphParser {
  private static final List<List<String>> END_KEYS =
      List.of(
          List.of("source", "target"),
          List.of("from", "to"),
          List.of("src", "dst"),
          List.of("_outV", "_inV"));
  private static final List<String> NESTED_FIELDS =
      List.of("data", "attributes", "metadata", "properties");

  /** What an open object or array holds. */
  private enum Part {
    GRAPH,
    GRAPHS,
    NODES,
    EDGES,
    NODES_AND_EDGES,
    ADJACENCY
  }

  private final Lines lines;
  private final LineReader text;
  private final JsonNodes nodes;
  private final Deque<Part> open = new ArrayDeque<>();
  private final Set<Part> seen = EnumSet.noneOf(Part.class);
  private final List<JsonNode> adjacency = new ArrayList<>();

  /** The other fields of the outermost object, which may be an edge itself. */
  private final ObjectNode root = JsonNodeFactory.instance.objectNode();

  private @Nullable JsonParser parser;
  private Direction direction = Direction.DEFAULT;

  private boolean numberedEnds = true;
  private boolean anyUnstated;
  private long line;

  public NodeLinkParser(Lines lines, ReadReport report, LinkOutput output) {
    super(report, output, NodeNameChoice.IDS);
    this.lines = lines;
    this.text = new LineReader(lines, report);
    this.nodes = new JsonNodes(report);
  }

  @Override
  boolean step() throws IOException {
    try {
      parser = parser == null ? JsonText.open(text) : parser;
      text.progressed();
      if (parser.nextToken() == null) {
        finish();
        return false;
      }
      line = parser.currentTokenLocation().getLineNr();
      read(parser);
      return true;
    } catch (JsonProcessingException e) {
      throw report.fatal(lines.number(), JsonText.reason(e));
    }
  }

  private void read(JsonParser json) throws IOException {
    JsonToken token = json.currentToken();
    if (token.isStructEnd()) {
      open.pop();
      if (open.isEmpty() && endKeys(fieldsOf(root)).isPresent()) {
        edge(root);
      }
      if (open.isEmpty()) {
        root.removeAll();
      }
    } else if (open.isEmpty() || open.peek() == Part.GRAPHS) {
      if (!token.isStructStart()) {
        throw report.fatal(line, "expected an object with nodes and edges; check --format");
      }
      open.push(token == JsonToken.START_OBJECT ? Part.GRAPH : Part.NODES_AND_EDGES);
    } else if (open.peek() == Part.GRAPH) {
      field(json.currentName(), json);
    } else {
      String key = token == JsonToken.FIELD_NAME ? json.currentName() : "";
      if (token == JsonToken.FIELD_NAME) {
        json.nextToken();
      }
      element(key, tree(json));
    }
  }

  private static JsonNode tree(JsonParser json) throws IOException {
    JsonNode tree = json.readValueAsTree();
    return tree == null ? JsonNodeFactory.instance.nullNode() : tree;
  }

  private void field(String name, JsonParser json) throws IOException {
    JsonToken value = json.nextToken();
    boolean array = value == JsonToken.START_ARRAY;
    Part part =
        !value.isStructStart()
            ? null
            : switch (name) {
              case "nodes", "vertices" -> Part.NODES;
              case "links", "edges" -> Part.EDGES;
              case "adjacency" -> Part.ADJACENCY;
              case "elements" -> array ? Part.NODES_AND_EDGES : Part.GRAPH;
              case "graph" -> array ? null : Part.GRAPH;
              case "graphs" -> array ? Part.GRAPHS : null;
              case "hyperedges" ->
                  throw report.fatal(
                      line,
                      "a hyperedge joins any number of nodes, so it is no link; replace it by edges");
              default -> null;
            };
    if (part == null) {
      attribute(name, tree(json));
    } else if (seen.add(part) || part == Part.GRAPH) {
      open.push(part);
    } else {
      throw report.fatal(
          line,
          "a second list of "
              + name
              + " starts here; save one graph, with one list of edges, in a file of its own");
    }
  }

  private void attribute(String name, JsonNode value) {
    if (open.size() == 1) {
      root.set(name, value);
    }
    // Beside its own "directed", NetworkX writes the user's attributes of the graph, further in.
    if (open.size() == 1 || direction == Direction.DEFAULT) {
      Direction stated =
          direction(name.equals("options") ? texts(value) : Map.of(name, text(value)));
      direction = stated == Direction.DEFAULT ? direction : stated;
    }
  }

  private void element(String key, JsonNode element) throws IOException {
    if (open.peek() == Part.ADJACENCY) {
      adjacency.add(element);
    } else if (open.peek() == Part.EDGES
        || (open.peek() == Part.NODES_AND_EDGES && !isNode(element))) {
      edge(element);
    } else {
      Map<String, String> fields = texts(element);
      if (!key.isEmpty() || !element.isObject()) {
        // NetworkX lists a node with its attributes as a pair.
        fields.putIfAbsent(
            "id",
            key.isEmpty() ? text(element.path(1).isObject() ? element.path(0) : element) : key);
      }
      pending.countRecord();
      nodes.add(fields, line);
    }
  }

  /** In a mixed list, only Cytoscape's elements with no end are nodes. */
  private static boolean isNode(JsonNode element) {
    return element.path("data").has("id")
        && !element.path("data").has("source")
        && !element.path("data").has("target");
  }

  private void edge(JsonNode edge) throws IOException {
    Map<String, JsonNode> fields = fieldsOf(edge);
    if (edge.isArray()) {
      fields.putAll(Map.of("source", edge.path(0), "target", edge.path(1)));
      fields.putAll(
          edge.path(2).isObject()
              ? fieldsOf(edge.path(2))
              : Map.of(WeightChoice.WEIGHT, edge.path(2)));
    }
    seen.add(Part.EDGES);
    pending.countRecord();
    Optional<List<String>> keys = endKeys(fields);
    if (keys.isEmpty()) {
      report.broken(line, "an edge needs one source and one target", edge.toString());
      return;
    }
    String source = end(requireNonNull(fields.remove(keys.get().get(0))));
    String target = end(requireNonNull(fields.remove(keys.get().get(1))));
    Map<String, String> attributes = Maps.transformValues(fields, NodeLinkParser::text);
    Direction own = direction(attributes);
    anyUnstated |= own == Direction.DEFAULT;
    pending.edge(source, target, own, pending.weights().among(attributes), line);
  }

  private static Optional<List<String>> endKeys(Map<String, JsonNode> fields) {
    return END_KEYS.stream().filter(fields.keySet()::containsAll).findFirst();
  }

  /** D3 replaces each end by its node once it has drawn the graph. */
  private String end(JsonNode end) {
    JsonNode key =
        Stream.of("id", "index", "name").filter(end::has).findFirst().map(end::path).orElse(end);
    numberedEnds &= key.isNumber() || key.isNull();
    return key.isObject() ? "" : text(key);
  }

  private Direction direction(Map<String, String> fields) {
    Direction directed =
        Direction.of("directed", fields.getOrDefault("directed", ""), report, line);
    if (directed != Direction.DEFAULT) {
      return directed;
    }
    if (fields.getOrDefault("undirected", "").equals("true")) {
      return Direction.UNDIRECTED;
    }
    String type = fields.getOrDefault("type", fields.getOrDefault("Type", ""));
    return type.equalsIgnoreCase("undirected")
        ? Direction.UNDIRECTED
        : type.equalsIgnoreCase("directed") ? Direction.DIRECTED : Direction.DEFAULT;
  }

  private void finish() throws IOException {
    if (!seen.contains(Part.EDGES) && !seen.contains(Part.ADJACENCY)) {
      throw report.fatal(
          1, "the JSON has no list called links or edges; export it as node-link data, or as CSV");
    }
    readAdjacency();
    if (direction == Direction.DEFAULT && anyUnstated) {
      report.notice(
          "does not say whether it is directed, so each edge is a link from its source to its target; --undirected adds the reverse");
    }
    pending.direction(direction == Direction.DEFAULT ? Direction.DIRECTED : direction);
    pending.naming(nodes.declare(pending.nodes(), numberedEnds));
  }

  /**
   * NetworkX's list of neighbours for each node, which has an undirected edge at both of its ends.
   */
  private void readAdjacency() throws IOException {
    List<String> ids = nodes.ids();
    Predicate<JsonNode> isList =
        row -> row.isArray() && row.valueStream().allMatch(JsonNode::isObject);
    if (!adjacency.isEmpty()
        && (adjacency.size() != ids.size() || !adjacency.stream().allMatch(isList))) {
      throw report.fatal(
          line,
          "adjacency is not a list of neighbours for each node; export the graph as node-link data");
    }
    for (int node = 0; node < adjacency.size(); node++) {
      for (JsonNode neighbour : adjacency.get(node)) {
        Map<String, String> fields = texts(neighbour);
        String target = JsonNodes.id(fields);
        if (direction != Direction.UNDIRECTED || ids.get(node).compareTo(target) <= 0) {
          pending.countRecord();
          pending.edge(
              ids.get(node), target, Direction.DEFAULT, pending.weights().among(fields), line);
        }
      }
    }
  }

  /** An object's fields, with those that some writers put one level down. */
  private static Map<String, JsonNode> fieldsOf(JsonNode element) {
    Map<String, JsonNode> fields = new HashMap<>();
    NESTED_FIELDS.forEach(nested -> element.path(nested).forEachEntry(fields::put));
    element.forEachEntry(fields::put);
    return fields;
  }

  private static Map<String, String> texts(JsonNode element) {
    return new HashMap<>(Maps.transformValues(fieldsOf(element), NodeLinkParser::text));
  }

  /** In JSON 1.0 is 1. A list, which is how Python's tuples are saved, names a node too. */
  private static String text(JsonNode value) {
    if (value.isFloatingPointNumber()
        && value.canConvertToExactIntegral()
        && value.canConvertToLong()) {
      return Long.toString(value.longValue());
    }
    return value.isNull() ? "" : value.isArray() ? value.toString() : value.asText();
  }
}
