package io.girank.pagerank;

import io.girank.block.Batch;
import io.girank.block.Block;
import io.girank.block.BlockComputation;
import io.girank.block.InLinks;
import io.girank.block.Parcel;
import io.girank.block.Scores;
import io.girank.job.JobMaster;
import io.girank.pagerank.Walk.Phase;
import java.util.Arrays;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.IntWritable;

/**
 * PageRank with a vertex per block: {@link NodePageRank} as a blocked matrix-vector product. It
 * adds 16 bytes per node to a {@link Block}.
 */
public final class BlockPageRank extends BlockComputation {
  private static final int JUMP = 1;
  private static final int ROW_LENGTHS = 2;

  @Override
  public void compute(Vertex<IntWritable, Block, Batch> vertex, Iterable<Parcel> parcels) {
    Walk walk = JobMaster.orders(this);
    Block block = vertex.getValue();
    if (walk.phase == Phase.START) {
      block.setState(
          new Scores(
              walk.warmStart ? block.takeEarlierScores() : walk.start.at(block.names()),
              walk.jump.at(block.names()),
              walk.euclidean ? block.inLinks().rowLengths(block.slots()) : new double[0]));
    }
    double[] scores = block.state(Scores.class).scores();
    double[] next =
        walk.phase == Phase.ITERATE
            ? iterate(walk, block, receiveValues(block, parcels))
            : Arrays.stream(scores).map(score -> score * walk.scale).toArray();

    WalkSums sums = new WalkSums();
    for (int node = 0; node < scores.length; node++) {
      sums.add(walk.comparable(scores[node]), next[node], block.outWeight(node));
      scores[node] = next[node];
      next[node] = walk.share(scores[node], block.outWeight(node));
    }
    sums.report(this);
    Trace.scores(this, walk, block.names(), scores);
    if (walk.phase != Phase.RESCALE) {
      sendValues(vertex, next);
    }
  }

  private static double[] iterate(Walk walk, Block block, double[] shares) {
    Scores state = block.state(Scores.class);
    double[] scores = state.scores();
    double[] jump = state.vector(JUMP);
    double[] rowLengths = state.vector(ROW_LENGTHS);
    InLinks links = block.inLinks();
    double[] next = new double[scores.length];
    for (int node = 0; node < next.length; node++) {
      double inflow = links.sum(node, shares);
      next[node] =
          walk.next(scores[node], walk.euclidean ? inflow / rowLengths[node] : inflow, jump[node]);
    }
    return next;
  }
}
