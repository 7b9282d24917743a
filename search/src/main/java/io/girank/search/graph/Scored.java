package io.girank.search.graph;

import io.girank.search.store.Node;

/** A node in an answer, with what the answer is sorted by. */
public record Scored(Node node, double score) {}
