package io.girank.distances;

import io.girank.engine.BadInputException;
import io.girank.program.Link;
import io.girank.program.Node;
import io.girank.program.Reals;

/** Least sums of weights, by Bellman and Ford: a node that learns of a shorter way passes it on. */
final class LengthSearch extends SeedSearch {
  private static final double UNREACHED = -1;

  private final Reals lengths = realRow("lengths", 1).initially(UNREACHED);
  private double longest;

  @Override
  void size(int seedCount, double bound) {
    lengths.resize(seedCount);
    longest = bound;
  }

  @Override
  void place(Node node, int seed) {
    double[] own = node.get(lengths);
    own[seed] = 0;
    node.set(lengths, own);
  }

  @Override
  void advance(Node node) {
    double[] own = node.get(lengths);
    boolean known = false;
    for (double length : own) {
      known |= length != UNREACHED;
    }
    for (Link link : node.in()) {
      double[] theirs = link.get(lengths);
      for (int seed = 0; seed < own.length; seed++) {
        double length = theirs[seed] + link.weight();
        if (length > Double.MAX_VALUE) {
          throw new BadInputException(
              "A sum of weights overflowed; scale them to an ordinary range.");
        }
        if (theirs[seed] != UNREACHED
            && length <= longest
            && (length < own[seed] || own[seed] == UNREACHED)) {
          own[seed] = length;
        }
      }
    }
    firstReached.add(node.set(lengths, own) && !known ? 1 : 0);
  }
}
