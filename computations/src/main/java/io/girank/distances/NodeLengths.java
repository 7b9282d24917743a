package io.girank.distances;

import io.girank.engine.aggregate.Sums;
import io.girank.engine.job.Orders;
import io.girank.engine.name.NameTable;
import io.girank.engine.node.NodeComputation;
import io.girank.engine.node.NodeValue;
import io.girank.engine.node.Words;
import java.util.Arrays;
import org.apache.giraph.edge.Edge;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.DoubleWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.io.Writable;

/**
 * Weighted distances with a vertex per node: the readable definition. A node whose row has changed
 * sends it along each link, with the link's weight as a last word.
 */
public final class NodeLengths extends NodeComputation<NodeValue, Words> {
  private final Sums counts = new Sums();
  private HopOrders hop = new HopOrders();
  private NameTable seeds = new NameTable();

  @Override
  public void preSuperstep() {
    hop = Orders.of(this);
    seeds = hop.seedTable();
  }

  @Override
  public void compute(Vertex<Text, NodeValue, DoubleWritable> node, Iterable<Writable> messages) {
    if (hop.number == 0) {
      node.getValue().setState(new Lengths(1, hop.seeds.size(), getConf()));
    }
    Lengths lengths = node.getValue().state(Lengths.class);
    int last = lengths.seeds();
    boolean reachedBefore = lengths.isReached(0);
    boolean changed = hop.number == 0 && lengths.place(0, seeds.find(name(node)));
    for (Writable message : messages) {
      long[] offer = ((Words) message).words();
      changed |= lengths.offer(0, offer, 0, Double.longBitsToDouble(offer[last]));
    }
    if (changed) {
      HopOrders.countChange(counts, reachedBefore);
      for (Edge<Text, DoubleWritable> link : node.getEdges()) {
        long[] offer = Arrays.copyOf(lengths.rows, last + 1);
        offer[last] = Double.doubleToLongBits(link.getValue().get());
        sendMessage(link.getTargetVertexId(), new Words(offer));
      }
    }
  }

  @Override
  public void postSuperstep() {
    HopOrders.COUNTS.add(this, counts);
  }
}
