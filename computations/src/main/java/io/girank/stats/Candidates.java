package io.girank.stats;

import io.girank.engine.aggregate.Mergeable;
import io.girank.engine.census.Shortlist;
import java.util.Arrays;

/**
 * What the nodes report after working out their bounds. A candidate is a node that may yet be the
 * end of a longer way than any found.
 */
public final class Candidates implements Mergeable<Candidates> {

  private static final int CENTRES = 16;

  long count;

  /** The greatest of their upper bounds. */
  int atMost;

  /** For each seed, the distance of the farthest. */
  int[] reach = new int[Long.SIZE];

  /**
   * Those with the greatest upper bounds. A search from them may raise the diameter's lower one.
   */
  final Shortlist outermost = new Shortlist(Long.SIZE - CENTRES);

  /** Any nodes with the least lower bounds. A search from them lowers the others' upper ones. */
  final Shortlist centres = new Shortlist(CENTRES);

  /** Counts one, with its upper bound and its distance from each seed. */
  void count(int upper, int[] hops) {
    count++;
    atMost = Math.max(atMost, upper);
    for (int seed = 0; seed < reach.length; seed++) {
      reach[seed] = Math.max(reach[seed], hops[seed]);
    }
  }

  @Override
  public void add(Candidates other) {
    count += other.count;
    atMost = Math.max(atMost, other.atMost);
    Arrays.setAll(reach, seed -> Math.max(reach[seed], other.reach[seed]));
    outermost.add(other.outermost);
    centres.add(other.centres);
  }
}
