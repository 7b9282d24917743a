package io.girank.pagerank;

import io.girank.block.Batch;
import io.girank.block.Block;
import io.girank.block.Parcel;
import io.girank.engine.aggregate.Sums;
import io.girank.engine.aggregate.Total;
import io.girank.engine.block.BlockComputation;
import io.girank.engine.job.Orders;
import io.girank.solver.Accelerator;
import io.girank.solver.History;
import io.girank.solver.Scores;
import java.util.Arrays;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.IntWritable;

/**
 * {@link BlockPageRank} under the accelerated solver. The scores are always the result of a plain
 * step, so their change bounds their error; but what is sent on is a mix from the {@link History}.
 */
public final class BlockAcceleratedWalk extends BlockComputation {
  /** What the {@link Accelerator} steers by. */
  static final Total<Sums> PRODUCTS = new Total<>("products", Sums.class);

  @Override
  public void compute(Vertex<IntWritable, Block, Batch> vertex, Iterable<Parcel> parcels) {
    WalkOrders walk = Orders.of(this);
    Block block = vertex.getValue();
    Scores state = block.state(Scores.class);
    double[] scores = state.scores();
    if (walk.phase == WalkOrders.Phase.RESCALE) {
      Arrays.setAll(scores, node -> Math.max(0, scores[node]) * walk.scale);
      return;
    }
    double[] flow = block.inLinks().sums(receiveValues(block, parcels));
    double[] jump = state.vector(BlockPageRank.JUMP);
    double[] before = state.history().sent();
    WalkSums sums = new WalkSums();
    for (int node = 0; node < scores.length; node++) {
      scores[node] = walk.next(before[node], flow[node], jump[node]);
      sums.addScore(before[node], scores[node]);
    }
    PRODUCTS.add(
        this,
        state
            .history()
            .advance(scores, walk.mix, node -> walk.symmetric ? 1 / block.outWeight(node) : 1));
    double[] mixed = state.history().sent();
    for (int node = 0; node < scores.length; node++) {
      sums.addSent(mixed[node], block.outWeight(node));
      flow[node] = walk.share(mixed[node], block.outWeight(node));
    }
    sums.report(this);
    sendValues(vertex, flow);
  }
}
