package io.girank.format;

import io.girank.block.Batch;
import io.girank.block.BlockIntake;
import io.girank.graph.Intake;
import io.girank.input.Content;
import java.util.function.BiConsumer;
import org.apache.giraph.edge.Edge;
import org.apache.hadoop.io.IntWritable;

/** Reads links, in any of the graph formats, for the block layout. */
public class BlockLinkInputFormat extends GraphInputFormat<IntWritable, Batch> {
  @Override
  protected Content content() {
    return Content.LINKS;
  }

  @Override
  final Intake intake(JobSplit split, BiConsumer<IntWritable, Edge<IntWritable, Batch>> edges) {
    return new BlockIntake(split.index(), split.blocks(), edges);
  }
}
