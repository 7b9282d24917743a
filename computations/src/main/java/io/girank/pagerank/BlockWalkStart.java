package io.girank.pagerank;

import io.girank.block.Batch;
import io.girank.block.Block;
import io.girank.block.Parcel;
import io.girank.engine.job.Orders;
import io.girank.solver.Scores;
import java.util.Arrays;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.IntWritable;

/** Sets the start vector in the block layout. */
public final class BlockWalkStart extends BlockPageRank {
  @Override
  public void compute(Vertex<IntWritable, Block, Batch> vertex, Iterable<Parcel> none) {
    WalkOrders walk = Orders.of(this);
    Block block = vertex.getValue();
    if (walk.phase == WalkOrders.Phase.WEIGH) {
      double[] earlier = block.takeEarlierScores();
      block.setState(new Scores(earlier));
      WalkSums sums = new WalkSums();
      Arrays.stream(earlier).forEach(score -> sums.add(0, score, 1));
      sums.report(this);
      return;
    }
    double[] start =
        walk.warmStart
            ? Arrays.stream(block.state(Scores.class).scores())
                .map(score -> score * walk.scale)
                .toArray()
            : walk.start.at(block.names());
    block.setState(
        new Scores(
            new double[block.size()],
            walk.jump.at(block.names()),
            walk.euclidean ? block.inLinks().rowLengths(block.slots()) : new double[0]));
    spread(vertex, walk, start);
    if (walk.mixes()) {
      block.state(Scores.class).keepHistory();
    }
  }
}
