package io.girank.distances;

import io.girank.block.Batch;
import io.girank.block.Block;
import io.girank.block.InLinks;
import io.girank.block.Parcel;
import io.girank.engine.aggregate.Sums;
import io.girank.engine.block.BlockComputation;
import io.girank.engine.job.Orders;
import io.girank.engine.name.NameTable;
import io.girank.engine.name.Span;
import java.util.BitSet;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.IntWritable;

/** Weighted distances with a vertex per block. Only the rows that changed travel. */
public final class BlockLengths extends BlockComputation {
  @Override
  public void compute(Vertex<IntWritable, Block, Batch> vertex, Iterable<Parcel> parcels) {
    HopOrders hop = Orders.of(this);
    Block block = vertex.getValue();
    if (hop.number == 0) {
      block.setState(new Lengths(block.size(), hop.seeds.size(), getConf()));
    } else if (!parcels.iterator().hasNext()) {
      return;
    }
    Lengths lengths = block.state(Lengths.class);
    NameTable seeds = hop.seedTable();
    SparseRows sent = receiveRows(block, parcels, lengths.seeds());
    Span name = new Span();
    Sums counts = new Sums();
    BitSet changed = new BitSet(block.size());
    for (int node = 0; node < block.size(); node++) {
      boolean reachedBefore = lengths.isReached(node);
      if (hop.number == 0
          ? lengths.place(node, seeds.find(block.names().get(node, name)))
          : relax(lengths, node, block.inLinks(), sent)) {
        changed.set(node);
        HopOrders.countChange(counts, reachedBefore);
      }
    }
    HopOrders.COUNTS.add(this, counts);
    sendRows(vertex, changed, lengths.rows, lengths.seeds());
  }

  private static boolean relax(Lengths lengths, int node, InLinks links, SparseRows sent) {
    boolean shorter = false;
    for (int link = links.start(node); link < links.start(node + 1); link++) {
      int from = sent.offsets()[links.slot(link)];
      if (from >= 0) {
        shorter |= lengths.offer(node, sent.words(), from, links.weight(link));
      }
    }
    return shorter;
  }
}
