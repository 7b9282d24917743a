package io.girank.search;

/** A node in an answer, with what the answer is sorted by. */
public record Scored(Node node, double score) {}
