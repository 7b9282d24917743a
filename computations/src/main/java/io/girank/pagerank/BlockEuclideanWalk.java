package io.girank.pagerank;

import io.girank.block.Batch;
import io.girank.block.Block;
import io.girank.block.Parcel;
import io.girank.engine.job.Orders;
import io.girank.engine.ranking.Scores;
import java.util.Arrays;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.IntWritable;

/** {@link NodeEuclideanWalk} with a vertex per block. */
public final class BlockEuclideanWalk extends BlockPageRank {
  @Override
  public void compute(Vertex<IntWritable, Block, Batch> vertex, Iterable<Parcel> parcels) {
    WalkOrders walk = Orders.of(this);
    Block block = vertex.getValue();
    Scores state = block.state(Scores.class);
    double[] scores = state.scores();
    if (walk.phase == WalkOrders.Phase.RESCALE) {
      Arrays.setAll(scores, node -> scores[node] * walk.scale);
      return;
    }
    double[] next = block.inLinks().sums(receiveValues(block, parcels));
    Arrays.setAll(
        next,
        node ->
            walk.nextScaled(
                scores[node],
                next[node] / state.vector(ROW_LENGTHS)[node],
                state.vector(JUMP)[node]));
    spread(vertex, walk, next);
  }
}
