package io.girank.pagerank;

import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.DoubleWritable;
import org.apache.hadoop.io.Text;

/** Sets the start vector in the node layout. The input has left a warm start's scores as values. */
public final class NodeWalkStart extends NodePageRank {
  @Override
  public void compute(
      Vertex<Text, DoubleWritable, DoubleWritable> node, Iterable<DoubleWritable> none) {
    double earlier = node.getValue().get();
    if (walk.phase == WalkOrders.Phase.WEIGH) {
      sums.add(0, earlier, 1);
    } else {
      name.set(node.getId());
      spread(node, walk.warmStart ? earlier * walk.scale : walk.start.at(name));
      Trace.score(this, walk, name, node.getValue().get());
    }
  }
}
