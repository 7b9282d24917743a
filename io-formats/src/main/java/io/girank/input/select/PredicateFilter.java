package io.girank.input.select;

import io.girank.engine.name.NamePattern;
import io.girank.engine.name.NodeNaming;
import io.girank.engine.name.Span;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Selects predicates as path queries name them: by full IRI, known prefix or local part. */
public final class PredicateFilter {
  private final Map<String, NamePattern> included;
  private final Map<String, NamePattern> excluded;
  private final Set<String> matched = new HashSet<>();
  private Span previous = Span.of("");
  private boolean passed;

  /** With nothing included, everything passes that is not excluded. For one thread. */
  public PredicateFilter(List<String> included, List<String> excluded, NodeNaming naming) {
    this.included = patterns(included, naming);
    this.excluded = patterns(excluded, naming);
  }

  public boolean passes(Span predicate) {
    if (included.isEmpty() && excluded.isEmpty()) {
      return true;
    }
    // Dumps repeat one predicate for long stretches, and a match with a prefix is slow.
    if (!predicate.sameAs(previous)) {
      previous = Span.of(predicate.copy());
      // Both lists are always tried, so that each name that matches is noted.
      passed = !names(excluded, predicate);
      passed &= included.isEmpty() || names(included, predicate);
    }
    return passed;
  }

  /** Whether a name, as it was given, has matched any predicate so far. */
  public boolean hasMatched(String name) {
    return matched.contains(name);
  }

  private boolean names(Map<String, NamePattern> patterns, Span predicate) {
    boolean any = false;
    for (Map.Entry<String, NamePattern> pattern : patterns.entrySet()) {
      if (pattern.getValue().matches(predicate)) {
        matched.add(pattern.getKey());
        any = true;
      }
    }
    return any;
  }

  private static Map<String, NamePattern> patterns(List<String> names, NodeNaming naming) {
    return names.stream().distinct().collect(Collectors.toMap(name -> name, naming::pattern));
  }
}
