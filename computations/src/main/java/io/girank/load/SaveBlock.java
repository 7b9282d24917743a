package io.girank.load;

import io.girank.block.Batch;
import io.girank.block.Block;
import io.girank.block.Parcel;
import io.girank.engine.block.BlockComputation;
import io.girank.engine.saved.BlockFiles;
import io.girank.engine.saved.SavedGraph;
import java.io.IOException;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.IntWritable;

/** Writes a finished block to its file. */
public final class SaveBlock extends BlockComputation {
  @Override
  public void compute(Vertex<IntWritable, Block, Batch> vertex, Iterable<Parcel> none)
      throws IOException {
    BlockFiles.save(SavedGraph.Draft.of(getConf()), vertex.getId().get(), vertex.getValue());
  }
}
