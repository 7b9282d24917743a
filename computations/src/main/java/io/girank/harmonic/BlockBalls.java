package io.girank.harmonic;

import io.girank.block.Batch;
import io.girank.block.Block;
import io.girank.block.InLinks;
import io.girank.block.Parcel;
import io.girank.engine.aggregate.Sums;
import io.girank.engine.block.BlockComputation;
import io.girank.engine.job.Orders;
import io.girank.engine.name.Span;
import java.util.BitSet;
import java.util.function.ToLongFunction;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.IntWritable;

/** HyperBall with a vertex per block. Only the counters that changed travel. */
public final class BlockBalls extends BlockComputation {
  @Override
  public void compute(Vertex<IntWritable, Block, Batch> vertex, Iterable<Parcel> parcels) {
    BallOrders orders = Orders.of(this);
    Block block = vertex.getValue();
    Counters counters = orders.counters;
    BitSet grown =
        orders.hop == 0
            ? start(block, orders)
            : grow(block, counters, receiveRows(block, parcels, counters.width()));
    Balls balls = block.state(Balls.class);
    Sums counts = new Sums();
    grown.stream().forEach(node -> orders.measure(balls, node, counts));
    BallOrders.COUNTS.add(this, counts);
    sendRows(vertex, grown, balls.rows, counters.width());
  }

  private static BitSet start(Block block, BallOrders orders) {
    Counters counters = orders.counters;
    Balls balls = new Balls(block.size(), counters);
    ToLongFunction<Span> identity = orders.identities();
    Span name = new Span();
    for (int node = 0; node < block.size(); node++) {
      counters.put(
          balls.rows, node * counters.width(), identity.applyAsLong(block.names().get(node, name)));
    }
    block.setState(balls);
    return block.allNodes();
  }

  private static BitSet grow(Block block, Counters counters, SparseRows sent) {
    long[] rows = block.state(Balls.class).rows;
    InLinks links = block.inLinks();
    BitSet grown = new BitSet(block.size());
    for (int node = 0; node < block.size(); node++) {
      boolean changed = false;
      for (int link = links.start(node); link < links.start(node + 1); link++) {
        int from = sent.offsets()[links.slot(link)];
        if (from >= 0) {
          changed |= counters.unite(rows, node * counters.width(), sent.words(), from);
        }
      }
      grown.set(node, changed);
    }
    return grown;
  }
}
