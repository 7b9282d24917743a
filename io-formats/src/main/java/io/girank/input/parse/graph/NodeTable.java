package io.girank.input.parse.graph;

import io.girank.engine.name.Span;
import io.girank.input.decode.Excerpt;
import io.girank.input.decode.Limits;
import io.girank.input.decode.ReadReport;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** A file's nodes, numbered from 0 in the order of their first mention, with ids and labels. */
final class NodeTable {
  /** The text that yEd draws on a node. */
  static final String YED_LABEL = "yEd label";

  private final ReadReport report;
  private final Object2IntMap<String> numbers = new Object2IntOpenHashMap<>();
  private final List<String> ids = new ArrayList<>();
  private final BitSet declared = new BitSet();

  // The kinds of label sort in the order of preference.
  private final Map<String, List<String>> labels = new TreeMap<>();

  NodeTable(ReadReport report) {
    this.report = report;
  }

  /** The number of a node that an edge mentions, perhaps before it is declared. */
  int mention(String id, long line) {
    int node = numbers.getOrDefault(id, ids.size());
    if (node == ids.size()) {
      Limits.checkName(Span.of(id), report, line);
      numbers.put(id, node);
      ids.add(id);
    }
    return node;
  }

  int declare(String id, long line) {
    int node = mention(id, line);
    if (declared.get(node)) {
      throw report.fatal(
          line, "a second node has the id '" + Excerpt.of(id) + "'; give each node its own");
    }
    declared.set(node);
    return node;
  }

  /** For formats in which any mention declares a node. */
  int include(String id, long line) {
    int node = mention(id, line);
    declared.set(node);
    return node;
  }

  /** Keeps a node's attribute if it could name the node. */
  void attribute(int node, String name, String text, long line) {
    String kind = name.equals(YED_LABEL) ? name : name.toLowerCase(Locale.ROOT);
    if ((kind.equals("label") || kind.equals("name") || kind.equals(YED_LABEL))
        && !text.isBlank()) {
      Limits.checkName(Span.of(text), report, line);
      padded(labels.computeIfAbsent(kind, unused -> new ArrayList<>())).set(node, text.strip());
    }
  }

  List<String> ids() {
    return ids;
  }

  int undeclared() {
    return ids.size() - declared.cardinality();
  }

  /** By attribute, the label of each node; empty for a node that has none. */
  Map<String, List<String>> labels() {
    labels.values().forEach(this::padded);
    return labels;
  }

  private List<String> padded(List<String> column) {
    column.addAll(Collections.nCopies(ids.size() - column.size(), ""));
    return column;
  }
}
