package io.girank.format;

import io.girank.block.Batch;
import io.girank.engine.algorithm.InputKind;
import io.girank.engine.block.BlockIntake;
import io.girank.engine.load.Intake;
import java.util.function.BiConsumer;
import org.apache.giraph.edge.Edge;
import org.apache.hadoop.io.IntWritable;

/** Reads links, in any of the graph formats, for the block layout. */
public class BlockLinkInputFormat extends GraphInputFormat<IntWritable, Batch> {
  @Override
  protected InputKind inputKind() {
    return InputKind.LINKS;
  }

  @Override
  final Intake intake(JobSplit split, BiConsumer<IntWritable, Edge<IntWritable, Batch>> edges) {
    return new BlockIntake(split.index(), split.blocks(), edges);
  }
}
