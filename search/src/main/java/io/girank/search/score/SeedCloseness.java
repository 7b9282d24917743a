package io.girank.search.score;

import io.girank.search.store.DistanceFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Measures closeness to one start node from the distance vectors alone (after Vieira et al. 2007).
 *
 * <p>{@code closeness = 1.25 ln(1 + c / 0.03) + j + 0.25 / hops}. Here c is the cosine between the
 * two nodes' sets of seeds within one hop, each seed weighted by one over its degree, and j is the
 * Jaccard index of their sets within two hops. In a small world nearly all hits are two or three
 * hops away, so c does most of the work; the other terms order nodes that share no neighbour.
 */
public final class SeedCloseness {
  private static final double COSINE_WEIGHT = 1.25;
  private static final double CHANCE_COSINE = 0.03;
  private static final double HOPS_WEIGHT = 0.25;

  /** No node is closer than this, allowing for rounding in the cosine. */
  static final double MOST = value(1.001, 1, 1);

  /** Those seeds of a word that are equally far from the start. */
  private record Ring(int hops, int word, long seeds) {}

  private final DistanceFile file;
  private final DistanceFile.Row start;
  private final DistanceFile.Row node;
  private final List<Ring> rings = new ArrayList<>();
  private final double startWeight;

  public SeedCloseness(DistanceFile file, long startRow) throws IOException {
    this.file = file;
    start = file.row().load(startRow);
    node = file.row();
    for (int word = 0; word < start.words(); word++) {
      long left = start.reached(word);
      while (left != 0) {
        long seeds = start.nearest(word, left);
        rings.add(new Ring(start.hops(word, seeds), word, seeds));
        left &= ~seeds;
      }
    }
    rings.sort(Comparator.comparingInt(Ring::hops));
    startWeight = commonWeight(start, start);
  }

  public Closeness closeness(long row) throws IOException {
    node.load(row);
    int hops = hops();
    if (hops == Integer.MAX_VALUE) {
      return Closeness.UNKNOWN;
    }
    int shared = 0;
    int both = 0;
    int either = 0;
    for (int word = 0; word < start.words(); word++) {
      shared += Long.bitCount(start.withinOne(word) & node.withinOne(word));
      both += Long.bitCount(start.withinTwo(word) & node.withinTwo(word));
      either += Long.bitCount(start.withinTwo(word) | node.withinTwo(word));
    }
    double cosine =
        shared == 0
            ? 0
            : commonWeight(start, node) / Math.sqrt(startWeight * commonWeight(node, node));
    return new Closeness(hops, shared, value(cosine, (double) both / Math.max(1, either), hops));
  }

  private static double value(double cosine, double jaccard, int hops) {
    return COSINE_WEIGHT * Math.log1p(cosine / CHANCE_COSINE)
        + jaccard
        + HOPS_WEIGHT / Math.max(1, hops);
  }

  private int hops() {
    int least = Integer.MAX_VALUE;
    for (Ring ring : rings) {
      if (ring.hops() >= least) {
        break;
      }
      long seeds = ring.seeds() & node.reached(ring.word());
      if (seeds != 0) {
        least =
            Math.min(least, ring.hops() + node.hops(ring.word(), node.nearest(ring.word(), seeds)));
      }
    }
    return least;
  }

  /** The weight of the seeds within one hop of both nodes. */
  private double commonWeight(DistanceFile.Row a, DistanceFile.Row b) {
    double sum = 0;
    for (int word = 0; word < a.words(); word++) {
      for (long seeds = a.withinOne(word) & b.withinOne(word); seeds != 0; seeds &= seeds - 1) {
        sum += file.weight(word * Long.SIZE + Long.numberOfTrailingZeros(seeds));
      }
    }
    return sum;
  }
}
