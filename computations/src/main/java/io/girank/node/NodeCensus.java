package io.girank.node;

import io.girank.census.Census;
import io.girank.census.Question;
import io.girank.job.JobMaster;
import io.girank.name.Span;
import java.io.IOException;
import org.apache.giraph.graph.BasicComputation;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.DoubleWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.io.Writable;

/** Answers the master's {@link Question} in the node layout. */
public final class NodeCensus
    extends BasicComputation<Text, Writable, DoubleWritable, DoubleWritable> {
  private final Span name = new Span();
  private Question question = new Question();
  private Census census = new Census();

  @Override
  public void preSuperstep() {
    question = JobMaster.orders(this);
    census = new Census(question);
  }

  @Override
  public void compute(
      Vertex<Text, Writable, DoubleWritable> node, Iterable<DoubleWritable> greetings)
      throws IOException {
    Text id = node.getId();
    if (!question.asksNearMatches() && node.getNumEdges() == 0 && !greetings.iterator().hasNext()) {
      // Only an earlier run's score brought this vertex about.
      removeVertexRequest(id);
      return;
    }
    census.visit(
        question,
        name.set(id.getBytes(), 0, id.getLength()),
        (long) SumCombiner.sum(greetings),
        node.getNumEdges());
  }

  @Override
  public void postSuperstep() {
    Census.TOTAL.add(this, census);
  }
}
