package io.girank.harmonic;

import io.girank.engine.aggregate.Sums;
import io.girank.engine.job.Orders;
import io.girank.engine.name.Span;
import io.girank.engine.node.NodeComputation;
import io.girank.engine.node.NodeValue;
import io.girank.engine.node.Words;
import java.util.function.ToLongFunction;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.DoubleWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.io.Writable;

/**
 * HyperBall with a vertex per node: the readable definition. The nodes that reach a node within t
 * hops are itself, and those that reach a source of its in-links within t - 1.
 */
public final class NodeBalls extends NodeComputation<NodeValue, Words> {
  private final Sums counts = new Sums();
  private BallOrders orders = new BallOrders();
  private ToLongFunction<Span> identity = orders.identities();

  @Override
  public void preSuperstep() {
    orders = Orders.of(this);
    identity = orders.identities();
  }

  @Override
  public void compute(Vertex<Text, NodeValue, DoubleWritable> node, Iterable<Writable> messages) {
    Counters counters = orders.counters;
    if (orders.hop == 0) {
      node.getValue().setState(new Balls(1, counters));
    }
    Balls ball = node.getValue().state(Balls.class);
    boolean grown = orders.hop == 0;
    if (grown) {
      counters.put(ball.rows, 0, identity.applyAsLong(name(node)));
    } else {
      for (Writable message : messages) {
        grown |= counters.unite(ball.rows, 0, ((Words) message).words(), 0);
      }
    }
    if (grown) {
      orders.measure(ball, 0, counts);
      sendMessageToAllEdges(node, new Words(ball.rows));
    }
  }

  @Override
  public void postSuperstep() {
    BallOrders.COUNTS.add(this, counts);
  }
}
