package io.girank.stats;

import io.girank.engine.aggregate.Mergeable;
import io.girank.engine.aggregate.Sums;
import io.girank.engine.job.Chart;
import java.util.ArrayList;
import java.util.List;

/**
 * How many nodes have how many links in and out, by powers of two; and how many links are loops.
 */
public final class Degrees implements Mergeable<Degrees> {

  /** By the number of bits in the degree. */
  private final Sums in = new Sums();

  private final Sums out = new Sums();
  private long loops;

  void count(int inLinks, int outLinks, int ownLoops) {
    in.add(Integer.SIZE - Integer.numberOfLeadingZeros(inLinks), 1);
    out.add(Integer.SIZE - Integer.numberOfLeadingZeros(outLinks), 1);
    loops += ownLoops;
  }

  long loops() {
    return loops;
  }

  /** The nodes with no out-link. */
  long dangling() {
    return (long) out.get(0);
  }

  Chart chart() {
    return new Chart(
        "Degrees",
        "links",
        "nodes with at least so many",
        true,
        List.of(atLeast("links in", in), atLeast("links out", out)));
  }

  private static Chart.Series atLeast(String name, Sums byBits) {
    List<Double> degrees = new ArrayList<>();
    List<Double> nodes = new ArrayList<>();
    double above = 0;
    for (int bits = Integer.SIZE; bits > 0; bits--) {
      above += byBits.get(bits);
      if (above > 0) {
        degrees.add(0, Math.scalb(1.0, bits - 1));
        nodes.add(0, above);
      }
    }
    return new Chart.Series(name, degrees, nodes);
  }

  @Override
  public void add(Degrees other) {
    in.add(other.in);
    out.add(other.out);
    loops += other.loops;
  }
}
