package io.girank.search;

import java.util.List;

/** The best hits in order, and how many nodes matched in all. */
public record SearchResults(int total, List<Hit> hits) {}
