package io.girank.harmonic;

import io.girank.engine.aggregate.Sums;
import io.girank.engine.aggregate.Total;
import io.girank.engine.name.NameHash;
import io.girank.engine.name.NameTable;
import io.girank.engine.name.Span;
import io.girank.engine.wire.Wire;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.function.ToLongFunction;
import org.apache.hadoop.io.Writable;

/** The master's orders for one hop. In hop 0 each ball holds its own node. */
public final class BallOrders implements Writable {
  /** What the nodes count for the master. */
  enum Count {
    GROWN,
    /** The pairs of nodes at this hop's distance. */
    PAIRS
  }

  static final Total<Sums> COUNTS = new Total<>("balls", Sums.class);

  int hop;
  Counters counters = new Counters.Exact(0);

  /** In hop 0 of an exact count, all nodes. */
  List<String> nodes = List.of();

  /** How {@link Counters#put} knows each node. */
  ToLongFunction<Span> identities() {
    NameTable numbers = NameTable.of(nodes);
    // Hashed again, since the first hash has picked the node's block.
    return nodes.isEmpty() ? name -> NameHash.mix(NameHash.of(name)) : numbers::find;
  }

  void measure(Balls balls, int node, Sums counts) {
    counts.add(Count.GROWN, 1);
    counts.add(Count.PAIRS, balls.measure(node, counters, hop));
  }

  @Override
  public void write(DataOutput out) throws IOException {
    out.writeInt(hop);
    counters.write(out);
    Wire.writeStrings(out, nodes);
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    hop = in.readInt();
    counters = Counters.read(in);
    nodes = Wire.readStrings(in);
  }
}
