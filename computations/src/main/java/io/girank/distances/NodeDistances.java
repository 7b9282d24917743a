package io.girank.distances;

import io.girank.engine.aggregate.Sums;
import io.girank.engine.job.Orders;
import io.girank.engine.name.NameTable;
import io.girank.engine.name.Span;
import org.apache.giraph.graph.AbstractComputation;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.DoubleWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.io.Writable;

/**
 * Seed distances with a vertex per node: the readable definition. A node notes the seeds that reach
 * it for the first time, passes only those on, and sleeps until more arrive.
 *
 * <p>The incoming type is open because Giraph compares it with the census's, which precedes hop 0.
 */
public final class NodeDistances
    extends AbstractComputation<Text, HopTable, DoubleWritable, Writable, SeedBits> {
  private final Sums counts = new Sums();
  private HopOrders hop = new HopOrders();
  private NameTable seeds = new NameTable();

  @Override
  public void preSuperstep() {
    hop = Orders.of(this);
    seeds = hop.seedTable();
  }

  @Override
  public void compute(Vertex<Text, HopTable, DoubleWritable> node, Iterable<Writable> messages) {
    HopTable table = node.getValue();
    if (hop.number == 0) {
      table.reset(1, hop.seeds.size());
    }
    SeedBits arrived = new SeedBits();
    arrived.words = new long[table.width()];
    if (hop.number == 0) {
      int seed = seeds.find(Span.of(node.getId().copyBytes()));
      if (seed >= 0) {
        arrived.words[seed / Long.SIZE] = 1L << seed;
      }
    } else {
      messages.forEach(message -> arrived.add((SeedBits) message));
    }
    // A node that changed stays awake, or Giraph could end the job before the master has.
    if (!hop.arrive(table, 0, arrived.words, counts)) {
      node.voteToHalt();
    } else if (!hop.last) {
      sendMessageToAllEdges(node, arrived);
    }
  }

  @Override
  public void postSuperstep() {
    HopOrders.COUNTS.add(this, counts);
  }
}
