package io.girank.hits;

import io.girank.engine.aggregate.Sums;
import io.girank.engine.job.Orders;
import io.girank.engine.node.NodeComputation;
import io.girank.engine.node.NodeValue;
import io.girank.solver.Scores;
import java.util.ArrayList;
import java.util.List;
import org.apache.giraph.edge.Edge;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.DoubleWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.io.Writable;

/**
 * HITS with a vertex per node: the readable definition. A hub votes along its links, and an
 * authority answers each vote.
 */
public final class NodeHits extends NodeComputation<NodeValue, Vote> {
  private final Sums squares = new Sums();

  @Override
  public void compute(Vertex<Text, NodeValue, DoubleWritable> node, Iterable<Writable> messages) {
    HitsOrders orders = Orders.of(this);
    if (orders.starts) {
      node.getValue().setState(HitsOrders.newState(1));
    }
    List<Vote> votes = new ArrayList<>();
    for (Writable message : messages) {
      Vote vote = (Vote) message;
      votes.add(new Vote(vote.hub, vote.weight, vote.sum));
    }
    double received = votes.stream().mapToDouble(vote -> vote.weight * vote.sum).sum();
    double sum = orders.update(node.getValue().state(Scores.class), 0, received, squares);
    if (orders.role == Hits.Role.HUB) {
      for (Edge<Text, DoubleWritable> link : node.getEdges()) {
        sendMessage(link.getTargetVertexId(), new Vote(node.getId(), link.getValue().get(), sum));
      }
    } else {
      votes.forEach(vote -> sendMessage(vote.hub, new Vote(vote.hub, vote.weight, sum)));
    }
  }

  @Override
  public void postSuperstep() {
    HitsOrders.SQUARES.add(this, squares);
  }
}
