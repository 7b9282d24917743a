package io.girank.format;

import io.girank.engine.algorithm.InputKind;
import io.girank.engine.load.Intake;
import io.girank.engine.master.JobCheck;
import io.girank.engine.node.NodeIntake;
import java.util.function.BiConsumer;
import org.apache.giraph.edge.Edge;
import org.apache.hadoop.io.DoubleWritable;
import org.apache.hadoop.io.Text;

/** Reads links, in any of the graph formats, for the node layout. */
public class NodeLinkInputFormat extends GraphInputFormat<Text, DoubleWritable> {
  @Override
  protected InputKind inputKind() {
    return InputKind.LINKS;
  }

  @Override
  final Intake intake(JobSplit split, BiConsumer<Text, Edge<Text, DoubleWritable>> edges) {
    return new NodeIntake(edges, JobCheck.isPlain(getConf()));
  }
}
