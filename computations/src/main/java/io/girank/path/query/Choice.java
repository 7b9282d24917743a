package io.girank.path.query;

import io.girank.engine.name.NamePattern;
import io.girank.engine.name.Span;
import java.util.List;

/** The predicates that a hop may follow from subject to object, and from object to subject. */
public record Choice(List<NamePattern> forward, List<NamePattern> backward) {
  public boolean matches(Span predicate, boolean backwards) {
    return (backwards ? backward : forward).stream().anyMatch(name -> name.matches(predicate));
  }
}
