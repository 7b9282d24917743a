package io.girank.parse.rdf;

import io.girank.name.Span;
import io.girank.path.query.NamePattern;
import java.util.List;

/** Selects predicates as path queries name them: by full IRI, known prefix or local part. */
public final class PredicateFilter {
  private final NamePattern[] included;
  private final NamePattern[] excluded;
  private Span previous = Span.of("");
  private boolean passed;

  /** With nothing included, everything passes that is not excluded. For one thread. */
  public PredicateFilter(List<String> included, List<String> excluded) {
    this.included = included.stream().map(PredicateFilter::pattern).toArray(NamePattern[]::new);
    this.excluded = excluded.stream().map(PredicateFilter::pattern).toArray(NamePattern[]::new);
  }

  public boolean passes(Span predicate) {
    if (included.length + excluded.length == 0) {
      return true;
    }
    // Dumps repeat one predicate for long stretches, and a match with a prefix is slow.
    if (!predicate.sameAs(previous)) {
      previous = Span.of(predicate.copy());
      passed = (included.length == 0 || names(included, predicate)) && !names(excluded, predicate);
    }
    return passed;
  }

  private static boolean names(NamePattern[] patterns, Span predicate) {
    for (NamePattern pattern : patterns) {
      if (pattern.matches(predicate)) {
        return true;
      }
    }
    return false;
  }

  private static NamePattern pattern(String name) {
    return name.startsWith("<") && name.endsWith(">")
        ? NamePattern.iri(name.substring(1, name.length() - 1))
        : NamePattern.name(name);
  }
}
