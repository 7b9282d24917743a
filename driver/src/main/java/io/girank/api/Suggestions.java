package io.girank.api;

import io.girank.search.graph.Related;
import java.util.List;

/** The answer to {@link Relatives}. */
public final class Suggestions {
  private final Related related;

  Suggestions(Related related) {
    this.related = related;
  }

  /** The best nodes of each kind, in order: resources, then tags, then users. */
  public List<Suggestion> top() {
    return Suggestion.all(related.nodes());
  }

  /** No score is farther than this from the exact one. */
  public double bound() {
    return related.bound();
  }
}
