package io.girank.engine.node;

import io.girank.engine.census.Census;
import io.girank.engine.census.CensusQuery;
import io.girank.engine.job.Broadcast;
import io.girank.engine.name.Span;
import java.io.IOException;
import org.apache.giraph.graph.BasicComputation;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.DoubleWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.io.Writable;

/** Answers the master's {@link CensusQuery} in the node layout. */
public final class NodeCensus
    extends BasicComputation<Text, Writable, DoubleWritable, DoubleWritable> {
  private final Span name = new Span();
  private CensusQuery query = new CensusQuery();
  private Census census = new Census();

  @Override
  public void preSuperstep() {
    query = Broadcast.of(this);
    census = new Census(query);
  }

  @Override
  public void compute(
      Vertex<Text, Writable, DoubleWritable> node, Iterable<DoubleWritable> greetings)
      throws IOException {
    Text id = node.getId();
    if (!query.asksNearMatches() && node.getNumEdges() == 0 && !greetings.iterator().hasNext()) {
      // Only an earlier run's score brought this vertex about.
      removeVertexRequest(id);
      return;
    }
    census.visit(query, name.set(id), (long) SumCombiner.sum(greetings), node.getNumEdges());
  }

  @Override
  public void postSuperstep() {
    Census.TOTAL.add(this, census);
  }
}
