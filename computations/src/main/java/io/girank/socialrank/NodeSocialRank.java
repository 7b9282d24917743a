package io.girank.socialrank;

import io.girank.engine.aggregate.Sums;
import io.girank.engine.job.Orders;
import io.girank.engine.name.Kind;
import io.girank.engine.node.SumCombiner;
import org.apache.giraph.edge.Edge;
import org.apache.giraph.graph.BasicComputation;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.DoubleWritable;
import org.apache.hadoop.io.Text;

/** SocialPageRank with a vertex per node: the readable definition. */
public final class NodeSocialRank
    extends BasicComputation<Text, DoubleWritable, DoubleWritable, DoubleWritable> {
  private final Sums squares = new Sums();
  private final DoubleWritable message = new DoubleWritable();
  private PassOrders orders = new PassOrders();

  @Override
  public void preSuperstep() {
    orders = Orders.of(this);
  }

  @Override
  public void compute(
      Vertex<Text, DoubleWritable, DoubleWritable> node, Iterable<DoubleWritable> messages) {
    Pass pass = orders.pass;
    Kind kind = kind(node.getId());
    DoubleWritable score = node.getValue();
    double sum = pass == Pass.START ? 1 : SumCombiner.sum(messages);
    if (pass == Pass.TO_USERS && kind == Kind.RESOURCE) {
      double next = sum / orders.length(kind);
      squares.add(0, (next - score.get()) * (next - score.get()));
      score.set(next);
    } else if (pass == Pass.TO_USERS) {
      score.set(score.get() / orders.length(kind));
    }
    if (kind != pass.to) {
      return;
    }

    if (pass.keeps()) {
      squares.add(0, sum * sum);
      if (kind == Kind.RESOURCE) {
        // The old score is still needed for the change, so the new sum waits in a message.
        send(node.getId(), sum);
      } else {
        score.set(sum);
      }
    }
    for (Edge<Text, DoubleWritable> pair : node.getEdges()) {
      if (kind(pair.getTargetVertexId()) == pass.next().to) {
        send(pair.getTargetVertexId(), sum * orders.scale() * pair.getValue().get());
      }
    }
  }

  private void send(Text target, double value) {
    message.set(value);
    sendMessage(target, message);
  }

  private static Kind kind(Text node) {
    return Kind.of(node.getBytes()[0]);
  }

  @Override
  public void postSuperstep() {
    PassOrders.SQUARES.add(this, squares);
  }
}
