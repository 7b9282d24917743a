package io.girank.distances;

import io.girank.engine.aggregate.Sums;
import io.girank.engine.aggregate.Total;
import io.girank.engine.name.NameTable;
import io.girank.engine.wire.Wire;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.apache.hadoop.io.Writable;

/** The master's orders for one hop. Hop 0 places the seeds. */
public final class HopOrders implements Writable {
  /** What the nodes count for the master. */
  enum Count {
    /** Nodes that some seed reached in this hop for the first time, or by a shorter way. */
    CHANGED,
    /** Those of them that no seed had reached before. */
    FIRST_REACHED,
    /** Hops that a {@link LoneBlockSearch} has added to hop 0. */
    FURTHER_HOPS
  }

  static final Total<Sums> COUNTS = new Total<>("hops", Sums.class);

  int number;
  boolean last;

  /** The seeds, in column order; sent with hop 0 only. */
  List<String> seeds = List.of();

  NameTable seedTable() {
    return NameTable.of(seeds);
  }

  /** Records an arrival as {@link HopTable#arrive} does, and counts it. */
  boolean arrive(HopTable table, int node, long[] bits, Sums counts) {
    boolean reachedBefore = table.isReached(node);
    boolean changed = table.arrive(node, bits, number);
    if (changed) {
      countChange(counts, reachedBefore);
    }
    return changed;
  }

  static void countChange(Sums counts, boolean reachedBefore) {
    counts.add(Count.CHANGED, 1);
    counts.add(Count.FIRST_REACHED, reachedBefore ? 0 : 1);
  }

  @Override
  public void write(DataOutput out) throws IOException {
    out.writeInt(number);
    out.writeBoolean(last);
    Wire.writeStrings(out, seeds);
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    number = in.readInt();
    last = in.readBoolean();
    seeds = Wire.readStrings(in);
  }
}
