package io.girank.path.query;

/** A filter such as {@code [age = min(30)]}: true of a node if any value of the property fits. */
public record PropertyTest(Choice predicates, ValueTest test) {}
