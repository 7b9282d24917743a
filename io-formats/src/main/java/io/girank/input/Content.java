package io.girank.input;

/** What a job takes from its input. */
public enum Content {
  LINKS,
  TRIPLES,
  ASSIGNMENTS
}
