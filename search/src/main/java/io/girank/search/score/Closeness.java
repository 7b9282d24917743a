package io.girank.search.score;

/**
 * How near a node is to the start node, as the seeds tell it.
 *
 * @param hops the least {@code d(start, s) + d(s, node)} over the seeds; -1 if no seed reached both
 * @param sharedSeeds how many seeds are within one hop of both
 * @param value the closeness signal, from 0 up
 */
public record Closeness(int hops, int sharedSeeds, double value) {
  static final Closeness UNKNOWN = new Closeness(-1, 0, 0);

  /** Takes in a further start node: its part of the value, the fewer hops and the more seeds. */
  Closeness plus(Closeness other, double part) {
    return new Closeness(
        hops < 0 || other.hops < 0 ? Math.max(hops, other.hops) : Math.min(hops, other.hops),
        Math.max(sharedSeeds, other.sharedSeeds),
        value + part * other.value);
  }
}
