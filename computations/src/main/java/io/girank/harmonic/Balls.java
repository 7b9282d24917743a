package io.girank.harmonic;

import io.girank.engine.BadInputException;
import io.girank.engine.wire.Wire;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.apache.hadoop.io.Writable;

/**
 * For the nodes of a block or for one node: the counter of the nodes that reach it within the hops
 * so far, that count, and its centrality so far. A node costs its counter and 16 bytes.
 */
public final class Balls implements Writable {
  long[] rows = {};
  private double[] sizes = {};
  private double[] centralities = {};

  public Balls() {}

  Balls(int nodes, Counters counters) {
    if ((long) nodes * counters.width() > Integer.MAX_VALUE / 2) {
      throw new BadInputException(
          "One block's counters take over 8 GB; raise --blocks, or lower --registers.");
    }
    rows = new long[nodes * counters.width()];
    sizes = new double[nodes];
    centralities = new double[nodes];
  }

  /**
   * Counts a ball that has grown in this hop. Returns the number of nodes at just that distance.
   */
  double measure(int node, Counters counters, int hop) {
    double size = counters.count(rows, node * counters.width());
    double growth = size - sizes[node];
    sizes[node] = size;
    centralities[node] += hop == 0 ? 0 : growth / hop;
    return growth;
  }

  double centrality(int node) {
    return centralities[node];
  }

  /** The first node's centrality, for Giraph's own text output formats. */
  @Override
  public String toString() {
    return Double.toString(centrality(0));
  }

  @Override
  public void write(DataOutput out) throws IOException {
    Wire.write(out, rows);
    Wire.write(out, sizes);
    Wire.write(out, centralities);
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    rows = Wire.readLongs(in);
    sizes = Wire.readDoubles(in);
    centralities = Wire.readDoubles(in);
  }
}
