package io.girank.engine.node;

import static java.lang.Double.doubleToRawLongBits;
import static java.lang.Double.longBitsToDouble;
import static java.util.Objects.requireNonNull;

import io.girank.block.Parcel;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.apache.giraph.combiner.MessageCombiner;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.io.Writable;
import org.apache.hadoop.io.WritableUtils;
import org.jspecify.annotations.Nullable;

/** What a node tells a neighbour, or itself, in a vertex program. */
public class NodeMessage implements Writable {
  /** What the sender is to the receiver. */
  public enum Sender {
    SOURCE,
    TARGET,
    /** Itself: {@link #own} holds its values. */
    SELF
  }

  private static final Sender[] SENDERS = Sender.values();
  private static final int CHANGED = 4;
  private static final int WEIGHTED = 8;

  public Sender sender = Sender.SOURCE;
  public boolean changed;
  public double weight = 1;

  /** The sender's cells in each column that the receiver reads this way. */
  public long[][] words = {};

  /** Never changed, so it can be kept while Giraph reuses the message. */
  public long @Nullable [] own;

  @Override
  public final void write(DataOutput out) throws IOException {
    out.writeByte(sender.ordinal() | (changed ? CHANGED : 0) | (weight != 1 ? WEIGHTED : 0));
    if (weight != 1) {
      out.writeDouble(weight);
    }
    WritableUtils.writeVInt(out, words.length);
    for (long[] cells : words) {
      write(out, cells);
    }
    if (sender == Sender.SELF) {
      write(out, requireNonNull(own));
    }
  }

  private static void write(DataOutput out, long[] cells) throws IOException {
    WritableUtils.writeVInt(out, cells.length);
    for (long cell : cells) {
      out.writeLong(cell);
    }
  }

  @Override
  public final void readFields(DataInput in) throws IOException {
    int flags = in.readByte();
    sender = SENDERS[flags % CHANGED];
    changed = (flags & CHANGED) != 0;
    weight = (flags & WEIGHTED) != 0 ? in.readDouble() : 1;
    int columns = WritableUtils.readVInt(in);
    words = columns == words.length ? words : new long[columns][0];
    for (int column = 0; column < columns; column++) {
      words[column] = read(in, words[column]);
    }
    own = sender == Sender.SELF ? read(in, Parcel.NO_LONGS) : null;
  }

  private static long[] read(DataInput in, long[] old) throws IOException {
    int length = WritableUtils.readVInt(in);
    long[] cells = length == old.length ? old : new long[length];
    for (int i = 0; i < length; i++) {
      cells[i] = in.readLong();
    }
    return cells;
  }

  /** Joins the messages of a program that only adds up one column. */
  public static final class Sum implements MessageCombiner<Text, NodeMessage> {
    @Override
    public void combine(Text node, NodeMessage sum, NodeMessage message) {
      if (message.words.length > 0) {
        double term = message.weight * longBitsToDouble(message.words[0][0]);
        sum.words[0][0] = doubleToRawLongBits(longBitsToDouble(sum.words[0][0]) + term);
      }
      if (message.own != null) {
        sum.sender = Sender.SELF;
        sum.own = message.own;
      }
    }

    @Override
    public NodeMessage createInitialMessage() {
      NodeMessage zero = new NodeMessage();
      zero.words = new long[1][1];
      return zero;
    }
  }
}
