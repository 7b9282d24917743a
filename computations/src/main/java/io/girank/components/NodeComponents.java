package io.girank.components;

import io.girank.engine.name.Span;
import io.girank.engine.node.NodeComputation;
import io.girank.engine.node.NodeValue;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.DoubleWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.io.Writable;

/** The last superstep with a vertex per node. {@link NodeLabels} has done the search. */
public final class NodeComponents extends NodeComputation<NodeValue, LabelNote> {
  @Override
  public void compute(Vertex<Text, NodeValue, DoubleWritable> node, Iterable<Writable> messages) {
    node.getValue().setState(new ComponentNames(new Span().set(LabelNote.component(messages))));
  }
}
