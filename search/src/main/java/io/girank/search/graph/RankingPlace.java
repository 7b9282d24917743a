package io.girank.search.graph;

/**
 * Where a node stands in one of the rankings behind an index.
 *
 * @param ranking the command, such as {@code pagerank}
 * @param place from 1, among the {@code of} nodes of its kind
 */
public record RankingPlace(String ranking, double score, int place, int of) {}
