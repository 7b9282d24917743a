package io.girank.stats;

import io.girank.block.Batch;
import io.girank.block.Block;
import io.girank.block.Parcel;
import io.girank.engine.aggregate.Sums;
import io.girank.engine.block.BlockComputation;
import io.girank.engine.block.Flow;
import io.girank.engine.block.Inbox;
import io.girank.engine.block.Mail;
import io.girank.engine.job.Orders;
import io.girank.engine.name.NameTable;
import io.girank.engine.name.Span;
import java.util.Arrays;
import java.util.BitSet;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.IntWritable;

/** A {@link DiameterSearch} with a vertex per block. The seeds' bits cross links both ways. */
public final class BlockDiameter extends BlockComputation {
  private enum Topic {
    ALONG,
    AGAINST
  }

  @Override
  public void compute(Vertex<IntWritable, Block, Batch> vertex, Iterable<Parcel> parcels) {
    DiameterOrders orders = Orders.of(this);
    Block block = vertex.getValue();
    Bounds bounds = block.state(Bounds.class);
    if (orders.step == DiameterOrders.Step.SEARCH) {
      long[] words = arrivals(block, orders, new Inbox(parcels));
      BitSet reached = bounds.arrive(words, orders);
      Mail mail = new Mail();
      Flow.sendAlong(block, reached, words, mail, Topic.ALONG);
      Flow.UNION.sendAgainst(block, reached, words, mail, Topic.AGAINST);
      send(vertex, mail);
      Sums count = new Sums();
      count.add(0, reached.cardinality());
      DiameterOrders.ARRIVALS.add(this, count);
    } else {
      Suspects suspects = new Suspects();
      Span name = new Span();
      for (int node = 0; node < block.size(); node++) {
        int degree = block.inLinks().count(node) + block.outLinks(node);
        bounds.bound(node, block.names().get(node, name), degree, orders, suspects);
      }
      Suspects.TOTAL.add(this, suspects);
    }
  }

  private static long[] arrivals(Block block, DiameterOrders orders, Inbox inbox) {
    long[] words = new long[block.size()];
    if (orders.hop == 0) {
      NameTable seeds = NameTable.of(orders.seeds);
      Span name = new Span();
      Arrays.setAll(words, node -> Bounds.seedWord(seeds, block.names().get(node, name)));
    }
    Flow.UNION.receiveAlong(block, inbox.about(Topic.ALONG), words);
    Flow.UNION.receiveAgainst(block, inbox.about(Topic.AGAINST), words);
    return words;
  }
}
