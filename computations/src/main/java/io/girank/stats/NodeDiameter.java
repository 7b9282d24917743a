package io.girank.stats;

import io.girank.engine.aggregate.Sums;
import io.girank.engine.job.Orders;
import io.girank.engine.name.NameTable;
import io.girank.engine.node.NodeComputation;
import io.girank.engine.node.NodeValue;
import io.girank.engine.node.Words;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.DoubleWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.io.Writable;

/**
 * A {@link DiameterSearch} with a vertex per node: the readable definition. The {@link Survey} has
 * given each link its reverse.
 */
public final class NodeDiameter extends NodeComputation<NodeValue, Words> {
  private final Sums arrivals = new Sums();
  private final Suspects suspects = new Suspects();
  private DiameterOrders orders = new DiameterOrders();
  private NameTable seeds = new NameTable();

  @Override
  public void preSuperstep() {
    orders = Orders.of(this);
    seeds = NameTable.of(orders.seeds);
  }

  @Override
  public void compute(Vertex<Text, NodeValue, DoubleWritable> node, Iterable<Writable> messages) {
    Bounds bounds = node.getValue().state(Bounds.class);
    if (orders.step != DiameterOrders.Step.SEARCH) {
      bounds.bound(0, name(node), node.getNumEdges(), orders, suspects);
      return;
    }
    long[] word = {orders.hop == 0 ? Bounds.seedWord(seeds, name(node)) : 0};
    messages.forEach(message -> word[0] |= ((Words) message).words()[0]);
    if (!bounds.arrive(word, orders).isEmpty()) {
      arrivals.add(0, 1);
      sendMessageToAllEdges(node, new Words(word));
    }
  }

  @Override
  public void postSuperstep() {
    DiameterOrders.ARRIVALS.add(this, arrivals);
    Suspects.TOTAL.add(this, suspects);
  }
}
