package io.girank.distances;

import io.girank.engine.BadInputException;
import io.girank.engine.wire.Wire;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.hadoop.io.Writable;

/**
 * Hop counts from every seed, for the nodes of a block or for one node. A row of bits says which
 * seeds have reached a node, and bit plane k holds bit k of their hop counts. Up to three hops cost
 * three bits per node and seed.
 */
public final class HopTable implements Writable {
  private int seeds;
  private long[] reached;
  private final List<long[]> planes = new ArrayList<>();

  public HopTable() {
    reached = new long[0];
  }

  /** Makes room for this many nodes and seeds, none reached. */
  public void reset(int nodes, int seedCount) {
    seeds = seedCount;
    checkRoom((long) nodes * width(), seeds);
    reached = new long[nodes * width()];
    planes.clear();
  }

  static void checkRoom(long words, int seeds) {
    if (words > Integer.MAX_VALUE / Long.BYTES) {
      throw new BadInputException(
          "One block has too many nodes for " + seeds + " seeds; raise --blocks.");
    }
  }

  public int seeds() {
    return seeds;
  }

  /** Words per row. */
  int width() {
    return (seeds + Long.SIZE - 1) / Long.SIZE;
  }

  public boolean isReached(int node) {
    for (int word = node * width(); word < (node + 1) * width(); word++) {
      if (reached[word] != 0) {
        return true;
      }
    }
    return false;
  }

  /**
   * Records that the seeds in {@code node}'s row of {@code bits} arrive at {@code hop}. Only those
   * that are new to the node stay in the row; returns whether there are any.
   */
  public boolean arrive(int node, long[] bits, int hop) {
    while (hop >>> planes.size() != 0) {
      planes.add(new long[reached.length]);
    }
    long any = 0;
    for (int word = node * width(); word < (node + 1) * width(); word++) {
      long fresh = bits[word] & ~reached[word];
      bits[word] = fresh;
      reached[word] |= fresh;
      any |= fresh;
      for (int rest = hop; rest != 0 && fresh != 0; rest &= rest - 1) {
        planes.get(Integer.numberOfTrailingZeros(rest))[word] |= fresh;
      }
    }
    return any != 0;
  }

  /** Fills {@code hops} with a node's distance from each seed, -1 where unreached. */
  public void row(int node, int[] hops) {
    Arrays.fill(hops, 0, seeds, -1);
    for (int column = 0; column < width(); column++) {
      int word = node * width() + column;
      for (long bits = reached[word]; bits != 0; bits &= bits - 1) {
        hops[column * Long.SIZE + Long.numberOfTrailingZeros(bits)] = 0;
      }
      for (int plane = 0; plane < planes.size(); plane++) {
        for (long bits = planes.get(plane)[word]; bits != 0; bits &= bits - 1) {
          hops[column * Long.SIZE + Long.numberOfTrailingZeros(bits)] |= 1 << plane;
        }
      }
    }
  }

  /** The first node's distances, tab-separated, for Giraph's own text output formats. */
  @Override
  public String toString() {
    int[] hops = new int[seeds];
    row(0, hops);
    return Arrays.stream(hops).mapToObj(Integer::toString).collect(Collectors.joining("\t"));
  }

  @Override
  public void write(DataOutput out) throws IOException {
    out.writeInt(seeds);
    Wire.write(out, reached);
    out.writeByte(planes.size());
    for (long[] plane : planes) {
      Wire.write(out, plane);
    }
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    seeds = in.readInt();
    reached = Wire.readLongs(in);
    planes.clear();
    for (int i = in.readByte(); i > 0; i--) {
      planes.add(Wire.readLongs(in));
    }
  }
}
