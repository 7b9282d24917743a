package io.girank.hits;

import io.girank.block.Batch;
import io.girank.block.Block;
import io.girank.block.Parcel;
import io.girank.engine.aggregate.Sums;
import io.girank.engine.block.BlockComputation;
import io.girank.engine.job.Orders;
import io.girank.solver.Scores;
import java.util.Arrays;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.IntWritable;

/** HITS with a vertex per block. Hubs' sums go along the links, and authorities' back. */
public final class BlockHits extends BlockComputation {
  @Override
  public void compute(Vertex<IntWritable, Block, Batch> vertex, Iterable<Parcel> parcels) {
    HitsOrders orders = Orders.of(this);
    Block block = vertex.getValue();
    if (orders.starts) {
      block.setState(HitsOrders.newState(block.size()));
    }
    boolean hubs = orders.role == Hits.Role.HUB;
    double[] sums =
        hubs
            ? receiveBack(block, Parcel.bySender(parcels))
            : block.inLinks().sums(receiveValues(block, parcels));
    Scores state = block.state(Scores.class);
    Sums squares = new Sums();
    Arrays.setAll(sums, node -> orders.update(state, node, sums[node], squares));
    HitsOrders.SQUARES.add(this, squares);
    if (hubs) {
      sendValues(vertex, sums);
    } else {
      sendBack(vertex, block.inLinks().sumsPerSlot(node -> sums[node], block.slots()));
    }
  }
}
