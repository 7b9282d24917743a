package io.girank.pagerank;

import io.girank.block.Batch;
import io.girank.block.Block;
import io.girank.block.Parcel;
import io.girank.engine.block.BlockComputation;
import io.girank.engine.job.Orders;
import io.girank.solver.Scores;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.IntWritable;

/**
 * PageRank with a vertex per block: {@link NodePageRank} as a blocked matrix-vector product. It
 * adds 16 bytes per node to a {@link Block}. The master runs {@link BlockWalkStart} first.
 */
public class BlockPageRank extends BlockComputation {
  /** The vectors of a block's {@link Scores}, after the scores. */
  static final int JUMP = 1;

  static final int ROW_LENGTHS = 2;

  @Override
  public void compute(Vertex<IntWritable, Block, Batch> vertex, Iterable<Parcel> parcels) {
    WalkOrders walk = Orders.of(this);
    Block block = vertex.getValue();
    double[] scores = block.state(Scores.class).scores();
    double[] jump = block.state(Scores.class).vector(JUMP);
    double[] next = block.inLinks().sums(receiveValues(block, parcels));
    for (int node = 0; node < next.length; node++) {
      next[node] = walk.next(scores[node], next[node], jump[node]);
    }
    spread(vertex, walk, next);
  }

  /**
   * Makes {@code next} the block's scores, and sends their shares, for which it reuses the array.
   */
  final void spread(Vertex<IntWritable, Block, Batch> vertex, WalkOrders walk, double[] next) {
    Block block = vertex.getValue();
    double[] scores = block.state(Scores.class).scores();
    WalkSums sums = new WalkSums();
    for (int node = 0; node < scores.length; node++) {
      sums.add(scores[node], next[node], block.outWeight(node));
      scores[node] = next[node];
      next[node] = walk.share(scores[node], block.outWeight(node));
    }
    sums.report(this);
    Trace.scores(this, walk, block.names(), scores);
    sendValues(vertex, next);
  }
}
