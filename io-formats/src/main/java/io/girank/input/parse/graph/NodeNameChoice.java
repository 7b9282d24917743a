package io.girank.input.parse.graph;

import io.girank.input.decode.Excerpt;
import io.girank.input.decode.ReadReport;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Chooses between a file's ids and labels as names. Two nodes never get one name. */
enum NodeNameChoice {
  /** For formats whose ids are only there to be referred to. */
  LABELS,
  /** Ids, unless they are mere numbers and each node has a label of its own. */
  IDS;

  private static final Pattern MERE_NUMBER = Pattern.compile("n?\\d++(?:::n\\d++)*+");

  /** The nodes' names, by number. */
  List<String> names(NodeTable nodes, ReadReport report) {
    List<String> ids = nodes.ids();
    Set<Map.Entry<String, List<String>>> labels = nodes.labels().entrySet();
    if (labels.isEmpty()
        || (this == IDS && !ids.stream().allMatch(MERE_NUMBER.asMatchPredicate()))) {
      if (labels.stream().anyMatch(column -> !column.getValue().equals(ids))) {
        report.notice("has its nodes named by their ids, not by their labels");
      }
      return ids;
    }
    Optional<Map.Entry<String, List<String>>> distinct =
        labels.stream().filter(column -> distinct(column.getValue())).findFirst();
    if (distinct.isEmpty() && this == IDS) {
      report.notice("has its nodes named by their ids, since labels are missing or shared");
      return ids;
    }
    Map.Entry<String, List<String>> chosen = distinct.orElseGet(labels.iterator()::next);
    if (!chosen.getValue().equals(ids)) {
      report.notice("has its nodes named by their " + chosen.getKey() + "s, not by their ids");
    }
    return distinct.isPresent() ? chosen.getValue() : apart(ids, chosen.getValue(), report);
  }

  private static boolean distinct(List<String> labels) {
    return !labels.contains("") && new HashSet<>(labels).size() == labels.size();
  }

  /** A node with no label keeps its id, and a label that would name two nodes gets the id added. */
  private static List<String> apart(List<String> ids, List<String> labels, ReadReport report) {
    List<String> names = new ArrayList<>(ids.size());
    Set<String> taken = new HashSet<>();
    Set<String> shared = new HashSet<>();
    for (int node = 0; node < ids.size(); node++) {
      String name = labels.get(node).isEmpty() ? ids.get(node) : labels.get(node);
      names.add(name);
      if (!taken.add(name)) {
        shared.add(name);
      }
    }
    String example = "";
    for (int node = 0; node < ids.size(); node++) {
      if (shared.contains(labels.get(node))) {
        StringBuilder name = new StringBuilder(labels.get(node));
        do {
          name.append(" (").append(ids.get(node)).append(')');
        } while (!taken.add(name.toString()));
        names.set(node, name.toString());
        example = example.isEmpty() ? names.get(node) : example;
      }
    }
    if (!example.isEmpty()) {
      report.notice(
          "has nodes that share a label, which are kept apart by their ids, as in '"
              + Excerpt.of(example)
              + "'");
    }
    return names;
  }
}
