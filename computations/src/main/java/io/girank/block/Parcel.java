package io.girank.block;

import io.girank.engine.wire.Wire;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.hadoop.io.Writable;

/** The one message from a block to another in a superstep: a few primitive arrays. */
public final class Parcel implements Writable {
  public static final int[] NO_INTS = {};
  public static final long[] NO_LONGS = {};
  public static final double[] NO_DOUBLES = {};

  /** The content, which is never changed and so can be kept while Giraph reuses the parcel. */
  public record Content(int sender, int[] ints, long[] longs, double[] doubles) {}

  private Content content;

  public Parcel() {
    this(0, NO_INTS, NO_LONGS, NO_DOUBLES);
  }

  public Parcel(int sender, int[] ints, long[] longs, double[] doubles) {
    content = new Content(sender, ints, longs, doubles);
  }

  public Content content() {
    return content;
  }

  /** The parcels in an order that does not depend on the network. */
  public static List<Content> bySender(Iterable<Parcel> parcels) {
    List<Content> contents = new ArrayList<>();
    parcels.forEach(parcel -> contents.add(parcel.content));
    contents.sort(Comparator.comparingInt(Content::sender));
    return contents;
  }

  @Override
  public void write(DataOutput out) throws IOException {
    out.writeInt(content.sender());
    Wire.write(out, content.ints());
    Wire.write(out, content.longs());
    Wire.write(out, content.doubles());
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    content =
        new Content(in.readInt(), Wire.readInts(in), Wire.readLongs(in), Wire.readDoubles(in));
  }
}
