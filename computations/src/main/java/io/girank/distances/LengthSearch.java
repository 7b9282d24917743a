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
    boolean known = replace(own, UNREACHED, Double.POSITIVE_INFINITY);
    for (Link link : node.in()) {
      offer(own, link.get(lengths), link.weight());
    }
    replace(own, Double.POSITIVE_INFINITY, UNREACHED);
    firstReached.add(node.set(lengths, own) && !known ? 1 : 0);
  }

  private void offer(double[] own, double[] theirs, double weight) {
    for (int seed = 0; seed < own.length; seed++) {
      double length = theirs[seed] + weight;
      if (length <= own[seed] && theirs[seed] != UNREACHED && length <= longest) {
        if (length > Double.MAX_VALUE) {
          throw new BadInputException(
              "A sum of weights overflowed; scale them to an ordinary range.");
        }
        own[seed] = length;
      }
    }
  }

  /** Returns whether the row has any other value. */
  private static boolean replace(double[] row, double value, double by) {
    boolean other = false;
    for (int i = 0; i < row.length; i++) {
      other |= row[i] != value;
      row[i] = row[i] == value ? by : row[i];
    }
    return other;
  }
}
