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

/** Seed distances with a vertex per block. Only rows with new bits travel between blocks. */
public final class BlockDistances extends BlockComputation {
  @Override
  public void compute(Vertex<IntWritable, Block, Batch> vertex, Iterable<Parcel> parcels) {
    HopOrders hop = Orders.of(this);
    Block block = vertex.getValue();
    if (hop.number == 0) {
      HopTable empty = new HopTable();
      empty.reset(block.size(), hop.seeds.size());
      block.setState(empty);
    } else if (!parcels.iterator().hasNext()) {
      return;
    }
    HopTable table = block.state(HopTable.class);
    int width = table.width();
    long[] arrived =
        hop.number == 0
            ? placeSeeds(block, hop.seedTable(), width)
            : gather(block, receiveRows(block, parcels, width), width);

    Sums counts = new Sums();
    BitSet changed = new BitSet(block.size());
    for (int node = 0; node < block.size(); node++) {
      if (hop.arrive(table, node, arrived, counts)) {
        changed.set(node);
      }
    }
    if (LoneBlockSearch.applies(getTotalNumVertices(), getConf())) {
      new LoneBlockSearch(vertex.getId().get(), block)
          .follow(changed, arrived, Distances.MAX_DISTANCE.get(getConf()), counts);
    } else if (!hop.last) {
      sendRows(vertex, changed, arrived, width);
    }
    HopOrders.COUNTS.add(this, counts);
  }

  private static long[] placeSeeds(Block block, NameTable seeds, int width) {
    long[] rows = new long[block.size() * width];
    Span name = new Span();
    for (int node = 0; node < block.size(); node++) {
      int seed = seeds.find(block.names().get(node, name));
      if (seed >= 0) {
        rows[node * width + seed / Long.SIZE] = 1L << seed;
      }
    }
    return rows;
  }

  /** For each node, the union of the rows that arrived for its sources. */
  private static long[] gather(Block block, SparseRows sent, int width) {
    long[] rows = new long[block.size() * width];
    int[] offsets = sent.offsets();
    long[] words = sent.words();
    InLinks links = block.inLinks();
    for (int node = 0; node < block.size(); node++) {
      for (int link = links.start(node); link < links.start(node + 1); link++) {
        int offset = offsets[links.slot(link)];
        for (int word = 0; offset >= 0 && word < width; word++) {
          rows[node * width + word] |= words[offset + word];
        }
      }
    }
    return rows;
  }
}
