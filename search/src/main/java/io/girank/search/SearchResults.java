package io.girank.search;

import java.util.List;

/** The best hits in order, and how many nodes matched in all. */
public record SearchResults(int total, List<Hit> hits, String query) {
  /** Plain sentences on the words that were corrected, completed or left out. */
  public List<String> notes() {
    return List.of();
  }

  /** The stretch of a hit's text that shows why it matches. */
  public Snippet snippet(Hit hit) {
    return Snippet.of(hit.node().text(), query);
  }
}
