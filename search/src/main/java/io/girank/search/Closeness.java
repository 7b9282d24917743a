package io.girank.search;

/**
 * How near a node is to the start node, as the seeds tell it.
 *
 * @param hops the least {@code d(start, s) + d(s, node)} over the seeds; -1 if no seed reached both
 * @param sharedSeeds how many seeds are within one hop of both
 * @param value the closeness signal, from 0 up
 */
public record Closeness(int hops, int sharedSeeds, double value) {
  static final Closeness UNKNOWN = new Closeness(-1, 0, 0);
}
