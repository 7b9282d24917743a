package io.girank.input.parse.graph;

import io.girank.input.decode.Excerpt;
import io.girank.input.decode.Lines;
import io.girank.input.decode.ReadReport;
import io.girank.input.parse.graph.Edge.Direction;
import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** GML, the Graph Modelling Language. A graph is undirected unless it says {@code directed 1}. */
final class GmlSyntax implements Syntax {
  private static final Pattern STRUCTURE = Pattern.compile("graph|node|edge");

  private final GmlPairs pairs;
  private final ReadReport report;
  private final Draft draft;
  private boolean inGraph;
  private boolean seenGraph;

  GmlSyntax(Lines lines, ReadReport report, Draft draft) {
    this.pairs = new GmlPairs(lines, report);
    this.report = report;
    this.draft = draft;
  }

  @Override
  public Naming naming() {
    return Naming.LABELS;
  }

  @Override
  public boolean step() throws IOException {
    if (!pairs.next()) {
      boolean more = inGraph;
      inGraph = false;
      return more;
    }
    if (!pairs.list()) {
      if (inGraph && pairs.key().equals("directed")) {
        draft.direction(direction());
      }
    } else if (inGraph && pairs.key().equals("node")) {
      node();
    } else if (inGraph && pairs.key().equals("edge")) {
      edge();
    } else if (!inGraph && pairs.key().equals("graph")) {
      if (seenGraph) {
        throw pairs.fault("a second graph starts here; save the one to rank in a file of its own");
      }
      inGraph = true;
      seenGraph = true;
    } else {
      skipList();
    }
    return true;
  }

  private void node() throws IOException {
    draft.countRecord();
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
      int node = draft.nodes().declare(id, line);
      own.forEach((name, text) -> draft.nodes().attribute(node, name, text, line));
    }
  }

  private void edge() throws IOException {
    draft.countRecord();
    long line = pairs.line();
    Map<String, String> ends = new HashMap<>();
    Direction direction = Direction.DEFAULT;
    Edge.Weight weight = Edge.Weight.NONE;
    while (nextValue()) {
      switch (pairs.key()) {
        case "source", "target" -> putOnce(ends);
        case "directed" -> direction = direction();
        case "id" -> {}
        default -> weight = draft.weights().offer(weight, pairs.key(), pairs.value());
      }
    }
    draft.edge(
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
    return switch (pairs.value().toLowerCase(Locale.ROOT)) {
      case "1", "true" -> Direction.DIRECTED;
      case "0", "false" -> Direction.UNDIRECTED;
      default ->
          throw pairs.fault(
              "'directed " + Excerpt.of(pairs.value()) + "' is no direction; write 1 or 0");
    };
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
          "'"
              + pairs.key()
              + " [' is out of place; list all nodes and edges directly in one graph, and check"
              + " the brackets above");
    }
    boolean more = true;
    while (more) {
      more = nextValue();
    }
  }
}
