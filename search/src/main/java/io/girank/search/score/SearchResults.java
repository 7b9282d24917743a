package io.girank.search.score;

import io.girank.search.text.PlainQuery;
import java.util.List;

/**
 * The answer to a search.
 *
 * @param total how many nodes matched in all
 * @param notes sentences on the words that were corrected, completed or left out
 */
public record SearchResults(PlainQuery query, int total, List<Hit> hits, List<String> notes) {}
