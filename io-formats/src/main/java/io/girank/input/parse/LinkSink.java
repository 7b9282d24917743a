package io.girank.input.parse;

import io.girank.engine.name.Span;

/** Takes the links of a graph. The spans are valid only during the call. */
public interface LinkSink {
  /** One link. The weight is 1 unless weights were asked for. */
  void link(Span source, Span target, double weight);

  /** One link of a table that has a relation column. */
  default void link(Span source, Span relation, Span target, double weight) {
    link(source, target, weight);
  }

  /** Declares a node that may have no link. A node can be declared more than once. */
  default void node(Span name) {}

  /** Says that a link was handed over both ways, because the file has it as undirected. */
  default void mirrored() {}
}
