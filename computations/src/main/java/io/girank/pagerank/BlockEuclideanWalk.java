package io.girank.pagerank;

import io.girank.block.Batch;
import io.girank.block.Block;
import io.girank.block.Parcel;
import io.girank.engine.job.Orders;
import io.girank.solver.Scores;
import java.util.Arrays;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.IntWritable;

/**
 * {@link NodeEuclideanWalk} with a vertex per block. The inflow is linear in the scores, so a push
 * can be given to both after they were sent.
 */
public final class BlockEuclideanWalk extends BlockPageRank {
  @Override
  public void compute(Vertex<IntWritable, Block, Batch> vertex, Iterable<Parcel> parcels) {
    WalkOrders walk = Orders.of(this);
    Block block = vertex.getValue();
    Scores state = block.state(Scores.class);
    double[] scores = state.scores();
    if (walk.phase == WalkOrders.Phase.RESCALE) {
      // A push may overshoot a score near 0. Its size is closer to the limit, and keeps the length.
      Arrays.setAll(scores, node -> Math.abs(scores[node]) * walk.scale);
      return;
    }
    double[] next = block.inLinks().sums(receiveValues(block, parcels));
    for (int node = 0; node < next.length; node++) {
      scores[node] *= walk.scale;
      next[node] *= walk.scale / state.vector(ROW_LENGTHS)[node];
    }
    state.trail().push(walk.push, scores, next);
    for (int node = 0; node < next.length; node++) {
      next[node] = walk.next(scores[node], next[node], state.vector(JUMP)[node]);
      // The change is measured before the result is normalised.
      scores[node] /= walk.scale;
    }
    spread(vertex, walk, next);
  }
}
