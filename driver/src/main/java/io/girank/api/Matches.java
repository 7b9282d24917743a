package io.girank.api;

import io.girank.search.score.SearchResults;
import java.util.List;

/** The answer to a {@link Search}. */
public final class Matches {
  private final SearchResults results;

  Matches(SearchResults results) {
    this.results = results;
  }

  /** The best matches, in order. */
  public List<Match> top() {
    return results.hits().stream().map(Match::new).toList();
  }

  /** Sentences on the words that were corrected, completed or left out. */
  public List<String> notes() {
    return results.notes();
  }

  /** How many nodes matched in all. */
  public int total() {
    return results.total();
  }
}
