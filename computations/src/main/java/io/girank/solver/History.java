package io.girank.solver;

import static java.lang.Double.doubleToRawLongBits;
import static java.lang.Double.longBitsToDouble;

import io.girank.engine.aggregate.Sums;

/**
 * A node's part of the accelerated solver: the last two vectors that it sent, in 32 bytes.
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
public final class History {
  /**
   * What nodes add up. F is the first change of the last vector; U and V lead from it to that of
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

  /** The last value, its two changes, and the same for the second last. */
  public static final int WORDS = 4;

  private static final int SUMS = Sum.values().length;

  private History() {}

  public static long[] at(double start) {
    return new long[] {doubleToRawLongBits(start), 0, doubleToRawLongBits(start), 0};
  }

  /** The value from which the next step starts. */
  public static double sent(long[] kept) {
    return longBitsToDouble(kept[0]);
  }

  /**
   * Takes in the result of a step from {@link #sent}, and replaces that by the mix.
   *
   * @param weight the node's weight in the dot products
   * @param products what {@link Accelerator#next} needs
   */
  public static void advance(long[] kept, double result, Mix mix, double weight, Sums products) {
    double last = sent(kept);
    long changes = kept[1];
    double change = result - last;
    double value = mix.of(result, last, longBitsToDouble(kept[2]));
    double first = mix.of(second(changes), first(changes), first(kept[3]));
    double second = mix.of(change, second(changes), second(kept[3]));
    kept[2] = kept[0];
    kept[3] = changes;
    kept[0] = doubleToRawLongBits(value);
    kept[1] =
        (long) Float.floatToRawIntBits((float) first) << Integer.SIZE
            | Integer.toUnsignedLong(Float.floatToRawIntBits((float) second));
    double u = second - first;
    double v = first(changes) - first;
    double moveOfChange = second - second(changes);
    double[] sums = products.plain(SUMS);
    sums[Sum.FF.ordinal()] += weight * first * first;
    sums[Sum.FU.ordinal()] += weight * first * u;
    sums[Sum.FV.ordinal()] += weight * first * v;
    sums[Sum.UU.ordinal()] += weight * u * u;
    sums[Sum.UV.ordinal()] += weight * u * v;
    sums[Sum.VV.ordinal()] += weight * v * v;
    sums[Sum.CHANGE.ordinal()] += Math.abs(change);
    sums[Sum.EXPECTED.ordinal()] += Math.abs(second);
    sums[Sum.MOVE.ordinal()] += Math.abs(value - last - moveOfChange);
    sums[Sum.MOVE_OF_CHANGE.ordinal()] += Math.abs(moveOfChange);
  }

  private static double first(long changes) {
    return Float.intBitsToFloat((int) (changes >>> Integer.SIZE));
  }

  private static double second(long changes) {
    return Float.intBitsToFloat((int) changes);
  }
}
