package io.girank.api;

import io.girank.search.graph.Recommender;
import java.util.List;

/** The answer to {@link Relatives}. */
public final class Suggestions {
  private final Recommender.Related related;

  Suggestions(Recommender.Related related) {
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
