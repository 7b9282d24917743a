package io.girank.input.parse.graph;

import io.girank.input.decode.Limits;
import io.girank.input.decode.Lines;
import io.girank.input.decode.ReadReport;
import io.girank.input.parse.graph.Edge.Direction;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Graphviz's DOT. Subgraphs are flattened, and an edge at a port is an edge at the port's node. */
public final class DotParser extends PendingGraphParser {
  private final DotTokens tokens;
  private final Scope graph = new Scope(new HashMap<>());

  /** A strict graph has one edge for two ends, whose attributes later statements can change. */
  private final Map<List<String>, StrictEdge> strictEdges = new LinkedHashMap<>();

  private boolean started;
  private boolean strict;
  private boolean directed;
  private int depth;

  /** A graph or subgraph. A named subgraph can be opened again, and keeps what it had. */
  private record Scope(
      Map<String, String> edgeDefaults, Set<String> nodes, Map<String, Scope> subgraphs) {
    Scope(Map<String, String> edgeDefaults) {
      this(edgeDefaults, new LinkedHashSet<>(), new HashMap<>());
    }
  }

  private record StrictEdge(Map<String, String> attributes, long line) {}

  public DotParser(Lines lines, ReadReport report, LinkOutput output) {
    super(report, output, NodeNameChoice.IDS);
    this.tokens = new DotTokens(lines, report);
    pending.weights().defaultToOne();
  }

  @Override
  boolean step() throws IOException {
    if (!started) {
      started = true;
      start();
    }
    if (!tokens.skip("}")) {
      statement(graph);
      return true;
    }
    tokens.skip(";");
    if (tokens.kind() != DotTokens.Kind.END) {
      throw report.fatal(
          tokens.line(),
          "more follows the end of the graph; save the one to rank in a file of its own");
    }
    for (Map.Entry<List<String>, StrictEdge> edge : strictEdges.entrySet()) {
      edge(edge.getKey(), edge.getValue().attributes(), edge.getValue().line());
    }
    return false;
  }

  private void start() throws IOException {
    tokens.advance();
    strict = tokens.skip("strict");
    directed = tokens.skip("digraph");
    if (!directed) {
      tokens.expect("graph");
    }
    pending.direction(directed ? Direction.DIRECTED : Direction.UNDIRECTED);
    if (!tokens.is("{")) {
      tokens.id();
    }
    tokens.expect("{");
  }

  private void statement(Scope scope) throws IOException {
    if (tokens.skip("edge")) {
      scope.edgeDefaults().putAll(attributes());
    } else if (tokens.skip("node") || tokens.skip("graph")) {
      attributes();
    } else if (startsSubgraph()) {
      edges(subgraph(scope), scope);
    } else if (!tokens.skip(";")) {
      String id = tokens.id();
      if (tokens.skip("=")) {
        tokens.id();
      } else {
        nodesOrEdges(nodeList(id, scope), scope);
      }
    }
  }

  private void nodesOrEdges(List<String> nodes, Scope scope) throws IOException {
    if (tokens.is("->") || tokens.is("--")) {
      edges(nodes, scope);
      return;
    }
    pending.countRecord();
    long line = tokens.line();
    Map<String, String> attributes = attributes();
    for (String id : nodes) {
      int node = pending.nodes().include(id, line);
      attributes.forEach(
          (name, text) -> pending.nodes().attribute(node, name, text.replace("\\N", id), line));
    }
  }

  /** A chain, in which each node of one end is joined to each node of the next. */
  private void edges(Collection<String> first, Scope scope) throws IOException {
    long line = tokens.line();
    List<Collection<String>> ends = new ArrayList<>(List.of(first));
    while (tokens.skip(directed ? "->" : "--")) {
      ends.add(startsSubgraph() ? subgraph(scope) : nodeList(tokens.id(), scope));
    }
    if (tokens.is("->") || tokens.is("--")) {
      throw tokens.malformed(directed ? "-> in a digraph" : "-- in a graph");
    }
    pending.countRecord();
    Map<String, String> own = attributes();
    Map<String, String> all = new HashMap<>(scope.edgeDefaults());
    all.putAll(own);
    for (int end = 1; end < ends.size(); end++) {
      for (String source : ends.get(end - 1)) {
        for (String target : ends.get(end)) {
          if (strict) {
            boolean known = !directed && strictEdges.containsKey(List.of(target, source));
            List<String> pair = known ? List.of(target, source) : List.of(source, target);
            StrictEdge edge =
                strictEdges.computeIfAbsent(
                    pair, unused -> new StrictEdge(new HashMap<>(all), line));
            edge.attributes().putAll(own);
          } else {
            edge(List.of(source, target), all, line);
          }
        }
      }
    }
  }

  private void edge(List<String> ends, Map<String, String> attributes, long line)
      throws IOException {
    String arrows = directed ? "forward" : "none";
    if (!attributes.getOrDefault("dir", arrows).equals(arrows)) {
      report.notice(
          "has edges with the attribute dir, which only places arrowheads and is not used");
    }
    pending.edge(
        ends.get(0), ends.get(1), Direction.DEFAULT, pending.weights().among(attributes), line);
  }

  private boolean startsSubgraph() {
    return tokens.is("subgraph") || tokens.is("{");
  }

  /** Reads a subgraph, and gives its nodes. */
  private Set<String> subgraph(Scope outer) throws IOException {
    if (++depth > Limits.NESTING) {
      throw report.fatal(
          tokens.line(), "subgraphs are nested deeper than the limit of 200; remove them");
    }
    Scope fresh = new Scope(new HashMap<>(outer.edgeDefaults()));
    Scope scope =
        tokens.skip("subgraph") && !tokens.is("{")
            ? outer.subgraphs().computeIfAbsent(tokens.id(), unused -> fresh)
            : fresh;
    if (tokens.skip("{")) {
      while (!tokens.skip("}")) {
        statement(scope);
      }
    }
    depth--;
    outer.nodes().addAll(scope.nodes());
    return scope.nodes();
  }

  /** Nodes with commas between them, of which the first has been taken. */
  private List<String> nodeList(String first, Scope scope) throws IOException {
    List<String> nodes = new ArrayList<>(List.of(first));
    while (tokens.is(":") || tokens.is(",")) {
      if (tokens.skip(",")) {
        nodes.add(tokens.id());
      } else {
        tokens.advance();
        tokens.id();
      }
    }
    if (nodes.contains("")) {
      throw report.fatal(tokens.line(), "a node's name is empty; give it one");
    }
    nodes.forEach(node -> pending.nodes().include(node, tokens.line()));
    if (depth > 0) {
      scope.nodes().addAll(nodes);
    }
    return nodes;
  }

  private Map<String, String> attributes() throws IOException {
    Map<String, String> attributes = new HashMap<>();
    while (tokens.skip("[")) {
      while (!tokens.skip("]")) {
        if (!tokens.skip(",") && !tokens.skip(";")) {
          attributes.put(tokens.id(), tokens.skip("=") ? tokens.id() : "true");
        }
      }
    }
    return attributes;
  }
}
