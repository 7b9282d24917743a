package io.girank.engine.algorithm;

/** What an algorithm takes from its input. */
public enum InputKind {
  LINKS,
  /** Links with their predicates, and literals. */
  TRIPLES,
  /** A folksonomy: who gave which tag to which resource. */
  ASSIGNMENTS
}
