package io.girank.engine.node;

/**
 * A superstep in the node layout that may follow any other. Its incoming type is open because Giraph
 * compares it with what the superstep before sent, such as the census.
 *
 * @param <V> the node's value
 * @param <M> what it sends
 */
public abstract class NodeComputation<V extends Writable, M extends Writable>
    extends AbstractComputation<Text, V, DoubleWritable, Writable, M> {

  protected static Span name(Vertex<Text, ?, ?> node) {
    return new Span().set(node.getId());
  }
}
