package io.girank.input.parse.graph;

import io.girank.input.decode.Lines;
import io.girank.input.decode.ReadReport;
import io.girank.input.parse.graph.Edge.Direction;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** GML, the Graph Modelling Language. A graph is undirected unless it says {@code directed 1}. */
public final class GmlParser extends PendingGraphParser {
  private static final Pattern STRUCTURE = Pattern.compile("graph|node|edge");

  private final GmlPairs pairs;
  private boolean inGraph;

  public GmlParser(Lines lines, ReadReport report, LinkOutput output) {
    super(report, output, NodeNameChoice.LABELS);
    this.pairs = new GmlPairs(lines, report);
  }

  @Override
  boolean step() throws IOException {
    if (!pairs.next()) {
      boolean more = inGraph;
      inGraph = false;
      return more;
    }
    if (!pairs.list()) {
      if (inGraph && pairs.key().equals("directed")) {
        pending.direction(direction());
      }
    } else if (inGraph && pairs.key().equals("node")) {
      node();
    } else if (inGraph && pairs.key().equals("edge")) {
      edge();
    } else if (!inGraph && pairs.key().equals("graph")) {
      pending.startGraph(pairs.line());
      inGraph = true;
    } else {
      skipList();
    }
    return true;
  }

  private void node() throws IOException {
    pending.countRecord();
    long line = pairs.line();
    Map<String, String> own = new HashMap<>();
    while (nextValue()) {
      switch (pairs.key()) {
        case "id" -> putOnce(own);
        case "label", "name" -> own.putIfAbsent(pairs.key(), pairs.value());
        default -> {}
      }
    }
    String id = own.getOrDefault("id", "");
    if (id.isEmpty()) {
      report.broken(line, "a node needs one id", own.getOrDefault("label", "node"));
    } else {
      int node = pending.nodes().declare(id, line);
      own.forEach((name, text) -> pending.nodes().attribute(node, name, text, line));
    }
  }

  private void edge() throws IOException {
    pending.countRecord();
    long line = pairs.line();
    Map<String, String> ends = new HashMap<>();
    Direction direction = Direction.DEFAULT;
    Edge.Weight weight = Edge.Weight.NONE;
    while (nextValue()) {
      switch (pairs.key()) {
        case "source", "target" -> putOnce(ends);
        case "directed" -> direction = direction();
        case "id" -> {}
        default -> weight = pending.weights().offer(weight, pairs.key(), pairs.value());
      }
    }
    pending.edge(
        ends.getOrDefault("source", ""), ends.getOrDefault("target", ""), direction, weight, line);
  }

  /** Keeps an id, which is as good as missing if its key is repeated. */
  private void putOnce(Map<String, String> ids) {
    String id = pairs.value();
    if (id.startsWith("0") || id.startsWith("+")) {
      id = id.replaceFirst("^\\+?0*(?=\\d+$)", "");
    }
    ids.merge(pairs.key(), id, (first, second) -> "");
  }

  private Direction direction() {
    return Direction.of("directed", pairs.value(), report, pairs.line());
  }

  /** Moves to the open list's next pair whose value is no list. */
  private boolean nextValue() throws IOException {
    while (pairs.next()) {
      if (!pairs.list()) {
        return true;
      }
      skipList();
    }
    return false;
  }

  private void skipList() throws IOException {
    if (STRUCTURE.matcher(pairs.key()).matches()) {
      throw pairs.fault(
          "'%s [' is out of place; list all nodes and edges directly in one graph, and check the brackets above"
              .formatted(pairs.key()));
    }
    boolean more = true;
    while (more) {
      more = nextValue();
    }
  }
}
