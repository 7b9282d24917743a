package io.girank.block;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import io.girank.engine.wire.Wire;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;
import org.apache.hadoop.io.Writable;
import org.apache.hadoop.io.WritableUtils;

/**
 * The message from a block to another in a superstep: a few primitive arrays. A large one travels
 * in pieces, which {@link #bySender} joins again.
 */
public final class Parcel implements Writable {
  public static final int[] NO_INTS = {};
  public static final long[] NO_LONGS = {};
  public static final double[] NO_DOUBLES = {};

  private static final int ELEMENT_BYTES = Integer.BYTES + Long.BYTES + Double.BYTES;
  private static final int WHOLE = -1;
  private static final Comparator<Parcel> SENDING_ORDER =
      Comparator.<Parcel>comparingInt(piece -> piece.content.sender())
          .thenComparingInt(piece -> piece.serial)
          .thenComparingInt(piece -> piece.start);

  /** The content, which is never changed and so can be kept while Giraph reuses the parcel. */
  public record Content(int sender, int[] ints, long[] longs, double[] doubles) {}

  private Content content;

  /** Tells apart the parcels of one sender. */
  private int serial;

  /** The index in all three arrays at which this piece starts. */
  private int start = WHOLE;

  public Parcel() {
    this(0, NO_INTS, NO_LONGS, NO_DOUBLES);
  }

  public Parcel(int sender, int[] ints, long[] longs, double[] doubles) {
    content = new Content(sender, ints, longs, doubles);
  }

  private Parcel(Content content, int serial, int start) {
    this.content = content;
    this.serial = serial;
    this.start = start;
  }

  /** The content of a parcel that was too small to be cut. {@link #bySender} takes any. */
  public Content content() {
    checkState(start == WHOLE, "This is a piece of a parcel; receive them with Parcel.bySender.");
    return content;
  }

  /**
   * Hands over this parcel in pieces whose arrays have at most {@code bytes} together.
   *
   * @param serial greater than that of any earlier parcel from this sender in this superstep
   */
  public void cut(int bytes, int serial, Consumer<Parcel> pieces) {
    int[] ints = content.ints();
    long[] longs = content.longs();
    double[] doubles = content.doubles();
    int length = Math.max(ints.length, Math.max(longs.length, doubles.length));
    int step = Math.max(1, bytes / ELEMENT_BYTES);
    if (length <= step) {
      pieces.accept(new Parcel(content, serial, WHOLE));
      return;
    }
    for (int from = 0, to; from < length; from = to) {
      to = from + Math.min(step, length - from);
      Content piece =
          new Content(
              content.sender(),
              from < ints.length
                  ? Arrays.copyOfRange(ints, from, Math.min(to, ints.length))
                  : NO_INTS,
              from < longs.length
                  ? Arrays.copyOfRange(longs, from, Math.min(to, longs.length))
                  : NO_LONGS,
              from < doubles.length
                  ? Arrays.copyOfRange(doubles, from, Math.min(to, doubles.length))
                  : NO_DOUBLES);
      pieces.accept(new Parcel(piece, serial, from));
    }
  }

  /** The whole parcels, in an order that does not depend on the network. */
  public static List<Content> bySender(Iterable<Parcel> parcels) {
    Queue<Parcel> arrived = new PriorityQueue<>(SENDING_ORDER);
    parcels.forEach(piece -> arrived.add(new Parcel(piece.content, piece.serial, piece.start)));
    List<Content> whole = new ArrayList<>();
    while (!arrived.isEmpty()) {
      List<Content> pieces = new ArrayList<>();
      do {
        pieces.add(arrived.remove().content);
      } while (!arrived.isEmpty() && arrived.element().start > 0);
      whole.add(join(pieces));
    }
    return whole;
  }

  private static Content join(List<Content> pieces) {
    return pieces.size() == 1
        ? pieces.get(0)
        : new Content(
            pieces.get(0).sender(),
            Ints.concat(pieces.stream().map(Content::ints).toArray(int[][]::new)),
            Longs.concat(pieces.stream().map(Content::longs).toArray(long[][]::new)),
            Doubles.concat(pieces.stream().map(Content::doubles).toArray(double[][]::new)));
  }

  @Override
  public void write(DataOutput out) throws IOException {
    WritableUtils.writeVInt(out, serial);
    WritableUtils.writeVInt(out, start);
    out.writeInt(content.sender());
    Wire.write(out, content.ints());
    Wire.write(out, content.longs());
    Wire.write(out, content.doubles());
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    serial = WritableUtils.readVInt(in);
    start = WritableUtils.readVInt(in);
    content =
        new Content(in.readInt(), Wire.readInts(in), Wire.readLongs(in), Wire.readDoubles(in));
  }
}
