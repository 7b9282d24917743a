package io.girank.distances;

import com.google.common.primitives.Doubles;
import io.girank.engine.BadInputException;
import io.girank.engine.wire.Wire;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.Writable;

/**
 * The least sums of weights so far from every seed, for the nodes of a block or for one node. They
 * are kept as the bits of doubles, in which form they travel.
 */
public final class Lengths implements Writable {
  private static final long UNREACHED = Double.doubleToLongBits(Double.POSITIVE_INFINITY);

  long[] rows = {};
  private int seeds;
  private double bound;

  public Lengths() {}

  Lengths(int nodes, int seeds, Configuration conf) {
    HopTable.checkRoom((long) nodes * seeds, seeds);
    this.seeds = seeds;
    int maxLength = Distances.MAX_LENGTH.get(conf);
    bound = maxLength == Integer.MAX_VALUE ? Double.POSITIVE_INFINITY : maxLength;
    rows = new long[nodes * seeds];
    Arrays.fill(rows, UNREACHED);
  }

  int seeds() {
    return seeds;
  }

  /** Sets a node's distance from itself if it is a seed, and returns whether it is. */
  boolean place(int node, int seed) {
    if (seed >= 0) {
      rows[node * seeds + seed] = 0;
    }
    return seed >= 0;
  }

  /**
   * Offers a node the row of a source and the link's weight. Returns whether any way is shorter.
   */
  boolean offer(int node, long[] source, int from, double weight) {
    boolean shorter = false;
    for (int seed = 0; seed < seeds; seed++) {
      double length = Double.longBitsToDouble(source[from + seed]) + weight;
      long known = rows[node * seeds + seed];
      if (length < Double.longBitsToDouble(known) && length <= bound) {
        rows[node * seeds + seed] = Double.doubleToRawLongBits(length);
        shorter = true;
      } else if (length > Double.MAX_VALUE && source[from + seed] != UNREACHED) {
        throw new BadInputException(
            "A sum of weights overflowed; scale them to an ordinary range.");
      }
    }
    return shorter;
  }

  boolean isReached(int node) {
    return Arrays.stream(rows, node * seeds, (node + 1) * seeds)
        .anyMatch(bits -> bits != UNREACHED);
  }

  /** A node's distance from each seed, -1 where unreached. */
  double[] row(int node) {
    return Arrays.stream(rows, node * seeds, (node + 1) * seeds)
        .mapToDouble(bits -> bits == UNREACHED ? -1 : Double.longBitsToDouble(bits))
        .toArray();
  }

  /** The first node's distances, tab-separated, for Giraph's own text output formats. */
  @Override
  public String toString() {
    return Doubles.join("\t", row(0));
  }

  @Override
  public void write(DataOutput out) throws IOException {
    out.writeInt(seeds);
    out.writeDouble(bound);
    Wire.write(out, rows);
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    seeds = in.readInt();
    bound = in.readDouble();
    rows = Wire.readLongs(in);
  }
}
