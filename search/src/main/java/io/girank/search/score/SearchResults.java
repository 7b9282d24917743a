package io.girank.search.score;

import io.girank.search.text.Snippet;
import java.util.List;
import java.util.function.Function;

/** The answer to a search. */
public final class SearchResults {
  private final int total;
  private final List<Hit> hits;
  private final List<String> notes;
  private final Function<String, Snippet> snippets;

  public SearchResults(
      int total, List<Hit> hits, List<String> notes, Function<String, Snippet> snippets) {
    this.total = total;
    this.hits = List.copyOf(hits);
    this.notes = List.copyOf(notes);
    this.snippets = snippets;
  }

  /** How many nodes matched in all. */
  public int total() {
    return total;
  }

  /** The hits that were asked for, in order. */
  public List<Hit> hits() {
    return hits;
  }

  /** Plain sentences on the words that were corrected, completed or left out. */
  public List<String> notes() {
    return notes;
  }

  /** The stretch of a hit's text that shows why it matches. */
  public Snippet snippet(Hit hit) {
    return snippets.apply(hit.node().text());
  }
}
