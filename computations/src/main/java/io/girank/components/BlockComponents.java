package io.girank.components;

import io.girank.block.Batch;
import io.girank.block.Block;
import io.girank.block.Parcel;
import io.girank.engine.block.BlockComputation;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.IntWritable;

/** The last superstep with a vertex per block. {@link BlockLabels} has done the search. */
public final class BlockComponents extends BlockComputation {
  @Override
  public void compute(Vertex<IntWritable, Block, Batch> vertex, Iterable<Parcel> parcels) {
    ComponentNames.receive(vertex.getValue(), parcels);
  }
}
