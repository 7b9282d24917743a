package io.girank.engine.program;

import io.girank.engine.name.Span;

/** What the graph says of the nodes of a {@link Table}. */
public interface NodeFacts {
  /** Valid until the next call. */
  Span name(int node);

  int inDegree(int node);

  int outDegree(int node);

  double outWeight(int node);

  /** Its links to itself. */
  int loops(int node);

  /** The Euclidean length of a folksonomy node's pair weights. */
  double weightNorm(int node);

  /** In the first step: its score in the {@code --warm-start} folder, or 0. */
  double earlierScore(int node);
}
