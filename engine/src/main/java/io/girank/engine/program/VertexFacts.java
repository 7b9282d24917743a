package io.girank.engine.program;

import io.girank.engine.name.Span;
import java.util.function.ToDoubleFunction;
import org.apache.giraph.edge.Edge;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.DoubleWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.io.Writable;

/** The {@link NodeFacts} of a vertex that is one node. */
record VertexFacts(Vertex<Text, Writable, DoubleWritable> vertex, NodeState state)
    implements NodeFacts {
  @Override
  public Span name(int node) {
    return new Span().set(vertex.getId());
  }

  @Override
  public int inDegree(int node) {
    return state.inDegree;
  }

  @Override
  public int outDegree(int node) {
    return vertex.getNumEdges();
  }

  @Override
  public double outWeight(int node) {
    return sum(link -> link.getValue().get());
  }

  @Override
  public int loops(int node) {
    return (int) sum(link -> link.getTargetVertexId().equals(vertex.getId()) ? 1 : 0);
  }

  /** A folksonomy is symmetric, and a node has one link to each neighbour. */
  @Override
  public double weightNorm(int node) {
    return Math.sqrt(sum(link -> link.getValue().get() * link.getValue().get()));
  }

  @Override
  public double earlierScore(int node) {
    return ((DoubleWritable) vertex.getValue()).get();
  }

  private double sum(ToDoubleFunction<Edge<Text, DoubleWritable>> term) {
    double sum = 0;
    for (Edge<Text, DoubleWritable> link : vertex.getEdges()) {
      sum += term.applyAsDouble(link);
    }
    return sum;
  }
}
