package io.girank.input.parse.graph;

import java.util.Optional;

/**
 * What a run wants of a graph file's edges.
 *
 * @param weightName the attribute that the user named as the weight
 * @param reversedLater whether the sink adds each link's reverse, so that an undirected edge must
 *     be handed over one way only
 */
public record LinkRules(boolean weighted, Optional<String> weightName, boolean reversedLater) {
  /** No weights, and undirected edges both ways. */
  public static final LinkRules PLAIN = new LinkRules(false, Optional.empty(), false);
}
