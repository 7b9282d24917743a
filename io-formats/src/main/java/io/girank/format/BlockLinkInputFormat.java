package io.girank.format;

import io.girank.block.Batch;
import io.girank.engine.algorithm.InputKind;
import io.girank.engine.block.BlockIntake;
import io.girank.engine.block.MessageSize;
import io.girank.engine.load.Intake;
import io.girank.engine.saved.BlockFiles;
import io.girank.engine.saved.SavedGraph;
import java.util.function.BiConsumer;
import org.apache.giraph.edge.Edge;
import org.apache.giraph.edge.EdgeFactory;
import org.apache.hadoop.io.IntWritable;

/** Reads links, in any of the graph formats, for the block layout. */
public class BlockLinkInputFormat extends GraphInputFormat<IntWritable, Batch> {
  @Override
  protected InputKind inputKind() {
    return InputKind.LINKS;
  }

  @Override
  final Intake intake(JobSplit split, BiConsumer<IntWritable, Edge<IntWritable, Batch>> edges) {
    return new BlockIntake(
        split.piece().index(), split.blocks(), MessageSize.BYTES.get(getConf()), edges);
  }

  @Override
  final void restore(SavedGraph graph, BiConsumer<IntWritable, Edge<IntWritable, Batch>> edges) {
    for (String file : graph.files(SavedGraph.BLOCK)) {
      IntWritable block = new IntWritable(SavedGraph.blockIn(file));
      edges.accept(block, EdgeFactory.create(block, BlockFiles.pointer(graph, file)));
    }
  }
}
