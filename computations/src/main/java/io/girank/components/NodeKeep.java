package io.girank.components;

import io.girank.engine.job.Broadcast;
import io.girank.engine.node.NodeComputation;
import java.io.IOException;
import org.apache.giraph.edge.Edge;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.DoubleWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.io.Writable;

/** Removes the nodes outside one component. The others greet their targets, for the census. */
public final class NodeKeep extends NodeComputation<Writable, DoubleWritable> {

  @Override
  public void compute(Vertex<Text, Writable, DoubleWritable> node, Iterable<Writable> messages)
      throws IOException {
    KeepInstructions instructions = Broadcast.of(this);
    if (!instructions.removes) {
      if (LabelNote.component(messages).equals(instructions.component)) {
        sendMessage(node.getId(), new DoubleWritable());
      }
    } else if (messages.iterator().hasNext()) {
      sendMessage(node.getId(), new DoubleWritable());
      for (Edge<Text, DoubleWritable> link : node.getEdges()) {
        sendMessage(
            link.getTargetVertexId(),
            instructions.folksonomy ? link.getValue() : new DoubleWritable(1));
      }
    } else {
      removeVertexRequest(node.getId());
    }
  }
}
