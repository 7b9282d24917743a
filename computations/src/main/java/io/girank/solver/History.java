package io.girank.solver;

import io.girank.engine.aggregate.Sums;
import io.girank.engine.wire.Wire;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.hadoop.io.Writable;

/**
 * A block's part of the accelerated solver: the last two vectors that it sent, in 32 bytes per
 * node.
 *
 * <p>A vector h that is sent is two steps on from some x. Kept with it are the <em>first</em>
 * change and the <em>second</em> change on that way. A step is affine, so a {@link Mix} of vectors
 * has the same mix of changes. The first change of the coming result is the second change of the
 * last vector, so {@link Accelerator} can choose the mix before the result is there, and needs no
 * superstep of its own.
 *
 * <p>The changes only steer the choice, which is the same for all nodes. So they can be floats, and
 * nodes that tie still tie.
 */
public final class History implements Writable {
  /**
   * What blocks add up. F is the first change of the last vector; U and V lead from it to that of
   * the coming result and of the second last vector. Two letters are a dot product, the rest L1
   * lengths.
   */
  enum Sum {
    FF,
    FU,
    FV,
    UU,
    UV,
    VV,
    /** The change that the step really made. */
    CHANGE,
    /** The second change of the vector to send. */
    EXPECTED,
    /** The distance between the last two vectors, and between their changes. */
    MOVE,
    MOVE_OF_CHANGE
  }

  private Kept last = Kept.at(new double[0]);
  private Kept older = last;

  History() {}

  public History(double[] start) {
    last = Kept.at(start.clone());
    older = Kept.at(start.clone());
  }

  /** The vector from which the next step starts. */
  public double[] sent() {
    return last.values;
  }

  /**
   * Takes in the result of a step from {@link #sent}, and replaces that by the mix.
   *
   * @param weight each node's weight in the dot products
   * @return this block's part of what {@link Accelerator#next} needs
   */
  public Sums advance(double[] result, Mix mix, IntToDoubleFunction weight) {
    double[] sums = new double[Sum.values().length];
    for (int node = 0; node < result.length; node++) {
      advance(node, result[node], mix, weight.applyAsDouble(node), sums);
    }
    Kept mixed = older;
    older = last;
    last = mixed;
    Sums part = new Sums();
    for (int slot = 0; slot < sums.length; slot++) {
      part.add(slot, sums[slot]);
    }
    return part;
  }

  /** Writes a node's mix over its oldest values. */
  private void advance(int node, double result, Mix mix, double weight, double[] sums) {
    double change = result - last.values[node];
    double value = mix.of(result, last.values[node], older.values[node]);
    double first = mix.of(last.second[node], last.first[node], older.first[node]);
    double second = mix.of(change, last.second[node], older.second[node]);
    older.values[node] = value;
    older.first[node] = (float) first;
    older.second[node] = (float) second;

    double u = second - first;
    double v = last.first[node] - first;
    double moveOfChange = second - last.second[node];
    sums[Sum.FF.ordinal()] += weight * first * first;
    sums[Sum.FU.ordinal()] += weight * first * u;
    sums[Sum.FV.ordinal()] += weight * first * v;
    sums[Sum.UU.ordinal()] += weight * u * u;
    sums[Sum.UV.ordinal()] += weight * u * v;
    sums[Sum.VV.ordinal()] += weight * v * v;
    sums[Sum.CHANGE.ordinal()] += Math.abs(change);
    sums[Sum.EXPECTED.ordinal()] += Math.abs(second);
    sums[Sum.MOVE.ordinal()] += Math.abs(value - last.values[node] - moveOfChange);
    sums[Sum.MOVE_OF_CHANGE.ordinal()] += Math.abs(moveOfChange);
  }

  @Override
  public void write(DataOutput out) throws IOException {
    last.write(out);
    older.write(out);
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    last = Kept.read(in);
    older = Kept.read(in);
  }

  private record Kept(double[] values, float[] first, float[] second) {
    static Kept at(double[] values) {
      return new Kept(values, new float[values.length], new float[values.length]);
    }

    void write(DataOutput out) throws IOException {
      Wire.write(out, values);
      for (float[] changes : List.of(first, second)) {
        int[] bits = new int[changes.length];
        Arrays.setAll(bits, node -> Float.floatToRawIntBits(changes[node]));
        Wire.write(out, bits);
      }
    }

    static Kept read(DataInput in) throws IOException {
      Kept kept = at(Wire.readDoubles(in));
      for (float[] changes : List.of(kept.first, kept.second)) {
        int[] bits = Wire.readInts(in);
        for (int node = 0; node < bits.length; node++) {
          changes[node] = Float.intBitsToFloat(bits[node]);
        }
      }
      return kept;
    }
  }
}
