package io.girank.block;

import static java.lang.Double.longBitsToDouble;

import io.girank.engine.name.Kind;
import io.girank.engine.wire.Wire;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.BitSet;
import java.util.function.IntBinaryOperator;

/**
 * A block's in-links as compressed sparse rows: for each node, the slots of its sources.
 *
 * <p>In a folksonomy a row holds two slots per distinct assignment, the two other nodes in {@link
 * Kind} order. A pair's weight is then how often its slot occurs in the row.
 *
 * @param weights empty if every link weighs 1
 */
public record InLinks(int[] starts, int[] slots, double[] weights) {
  public static final InLinks NONE = new InLinks(new int[1], new int[0], new double[0]);

  public int nodes() {
    return starts.length - 1;
  }

  /** The index of a node's first in-link; its row ends at the next node's start. */
  public int start(int node) {
    return starts[node];
  }

  /** The number of a node's in-links. */
  public int count(int node) {
    return starts[node + 1] - starts[node];
  }

  public int slot(int link) {
    return slots[link];
  }

  public double weight(int link) {
    return weights.length == 0 ? 1 : weights[link];
  }

  /**
   * Fills {@code sums} with the {@link #sum}s of the nodes from {@code first} on, as far as there
   * are any.
   */
  public void sums(int first, long[] values, double[] sums) {
    for (int i = 0, count = Math.min(sums.length, nodes() - first); i < count; i++) {
      sums[i] = sum(first + i, values);
    }
  }

  /** The weighted sum of the doubles, given by their bits, at a node's sources. */
  public double sum(int node, long[] values) {
    int link = starts[node];
    int end = starts[node + 1];
    double even = 0;
    double odd = 0;
    if (weights.length > 0) {
      for (; link < end; link++) {
        even += weights[link] * longBitsToDouble(values[slots[link]]);
      }
      return even;
    }
    // Two running sums, so that an addition does not wait for the one before.
    for (; link + 1 < end; link += 2) {
      even += longBitsToDouble(values[slots[link]]);
      odd += longBitsToDouble(values[slots[link + 1]]);
    }
    return (link < end ? even + longBitsToDouble(values[slots[link]]) : even) + odd;
  }

  /** The same links with a row for each slot, which holds the nodes that it links to. */
  public InLinks transposed(int slotCount) {
    int links = starts[nodes()];
    int[] ends = new int[slotCount + 1];
    for (int link = 0; link < links; link++) {
      ends[slots[link]]++;
    }
    for (int slot = 0; slot < slotCount; slot++) {
      ends[slot + 1] += ends[slot];
    }
    InLinks turned = new InLinks(ends, new int[links], new double[weights.length == 0 ? 0 : links]);
    // Rows fill from their ends, which leaves each entry of ends at its row's start.
    for (int node = nodes() - 1; node >= 0; node--) {
      turn(node, turned);
    }
    return turned;
  }

  private void turn(int node, InLinks turned) {
    for (int link = starts[node + 1] - 1; link >= starts[node]; link--) {
      int at = --turned.starts[slots[link]];
      turned.slots[at] = node;
      if (weights.length > 0) {
        turned.weights[at] = weights[link];
      }
    }
  }

  /** The Euclidean length of each node's row of weights, repeated links added up first. */
  public double[] rowLengths(int slotCount) {
    double[] lengths = new double[starts.length - 1];
    double[] row = new double[slotCount];
    for (int node = 0; node < lengths.length; node++) {
      for (int link = starts[node]; link < starts[node + 1]; link++) {
        row[slots[link]] += weight(link);
      }
      double squares = 0;
      for (int link = starts[node]; link < starts[node + 1]; link++) {
        squares += row[slots[link]] * row[slots[link]];
        row[slots[link]] = 0;
      }
      lengths[node] = Math.sqrt(squares);
    }
    return lengths;
  }

  /**
   * The rows of some nodes, with some of their links.
   *
   * @param newSlot gives for a node and a slot the link's new slot, or -1 to drop it
   */
  public InLinks select(BitSet nodes, IntBinaryOperator newSlot) {
    int[] keptStarts = new int[nodes.cardinality() + 1];
    IntArrayList keptSlots = new IntArrayList();
    DoubleArrayList keptWeights = new DoubleArrayList();
    int row = 0;
    for (int node = nodes.nextSetBit(0); node >= 0; node = nodes.nextSetBit(node + 1)) {
      for (int link = starts[node]; link < starts[node + 1]; link++) {
        int slot = newSlot.applyAsInt(node, slots[link]);
        if (slot >= 0) {
          keptSlots.add(slot);
          if (weights.length > 0) {
            keptWeights.add(weights[link]);
          }
        }
      }
      keptStarts[++row] = keptSlots.size();
    }
    return new InLinks(keptStarts, keptSlots.toIntArray(), keptWeights.toDoubleArray());
  }

  /**
   * For each slot, how many links its node has into this block; nothing if that is their weight.
   */
  public int[] linksPerSlot(int slotCount) {
    int[] counts = new int[weights.length == 0 ? 0 : slotCount];
    for (int link = 0; counts.length > 0 && link < starts[starts.length - 1]; link++) {
      counts[slots[link]]++;
    }
    return counts;
  }

  /** For each slot, the weight of its node's links into this block. */
  public double[] weightPerSlot(int slotCount) {
    double[] sums = new double[slotCount];
    for (int link = 0, end = starts[nodes()]; link < end; link++) {
      sums[slots[link]] += weight(link);
    }
    return sums;
  }

  void write(DataOutput out) throws IOException {
    Wire.write(out, starts);
    Wire.write(out, slots);
    Wire.write(out, weights);
  }

  static InLinks read(DataInput in) throws IOException {
    return new InLinks(Wire.readInts(in), Wire.readInts(in), Wire.readDoubles(in));
  }
}
