package io.girank.format;

import io.girank.graph.Intake;
import io.girank.input.Content;
import io.girank.node.NodeIntake;
import java.util.function.BiConsumer;
import org.apache.giraph.edge.Edge;
import org.apache.hadoop.io.DoubleWritable;
import org.apache.hadoop.io.Text;

/** Reads links, in any of the graph formats, for the node layout. */
public class NodeLinkInputFormat extends GraphInputFormat<Text, DoubleWritable> {
  @Override
  protected Content content() {
    return Content.LINKS;
  }

  @Override
  final Intake intake(JobSplit split, BiConsumer<Text, Edge<Text, DoubleWritable>> edges) {
    return new NodeIntake(edges);
  }
}
