package io.girank.engine.name;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Finds which of many names a node answers to, at the cost of a few look-ups. */
public final class NameMatcher {
  /** Takes a name that fits, and whether it is the node's whole name. */
  public interface Matches {
    void accept(String name, boolean exact);
  }

  private final Set<String> names;

  /** The prefixed and bracketed names, by the local part of what they match. */
  private final Map<String, Map<String, NamePattern>> patterns = new HashMap<>();

  public NameMatcher(Collection<String> names, NodeNaming naming) {
    this.names = Set.copyOf(names);
    for (String name : names) {
      NamePattern pattern = naming.pattern(name);
      if (!pattern.isBare()) {
        patterns.computeIfAbsent(pattern.localPart(), unused -> new HashMap<>()).put(name, pattern);
      }
    }
  }

  public void match(Span node, Matches matches) {
    String full = node.toString();
    int start = Names.localStart(node);
    String local =
        start == node.start() ? full : new Span().set(node.bytes(), start, node.end()).toString();
    if (names.contains(full)) {
      matches.accept(full, true);
    }
    if (start > node.start() && names.contains(local)) {
      matches.accept(local, false);
    }
    patterns
        .getOrDefault(local, Map.of())
        .forEach(
            (name, pattern) -> {
              if (!name.equals(full) && pattern.matches(node)) {
                matches.accept(name, false);
              }
            });
  }
}
