package io.girank.engine.node;

import io.girank.engine.job.NeedsMaster;
import io.girank.engine.name.Span;
import org.apache.giraph.graph.AbstractComputation;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.DoubleWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.io.Writable;

/**
 * A superstep in the node layout that may follow any other. Its incoming type is open because
 * Giraph compares it with what the superstep before sent, such as the census.
 *
 * @param <V> the node's value
 * @param <M> what it sends
 */
public abstract class NodeComputation<V extends Writable, M extends Writable>
    extends AbstractComputation<Text, V, DoubleWritable, Writable, M> implements NeedsMaster {

  protected static Span name(Vertex<Text, ?, ?> node) {
    return new Span().set(node.getId());
  }
}
