package io.girank.socialrank;

import io.girank.block.Batch;
import io.girank.block.Block;
import io.girank.block.Parcel;
import io.girank.engine.aggregate.Sums;
import io.girank.engine.block.BlockComputation;
import io.girank.engine.job.Orders;
import io.girank.engine.name.Kind;
import io.girank.solver.Scores;
import io.girank.solver.Trail;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.IntWritable;

/**
 * SocialPageRank with a vertex per block. It adds 16 bytes per node to a {@link Block}, and a
 * {@link Trail}.
 */
public final class BlockSocialRank extends BlockComputation {
  /** The latest sums of each node's keeping pass, not yet scaled. */
  private static final int SUMS = 1;

  @Override
  public void compute(Vertex<IntWritable, Block, Batch> vertex, Iterable<Parcel> parcels) {
    PassOrders orders = Orders.of(this);
    Pass pass = orders.pass;
    Block block = vertex.getValue();
    if (pass == Pass.START) {
      block.setState(new Scores(new double[block.size()], new double[block.size()]));
    }
    double squares = pass == Pass.TO_USERS ? closeIteration(block, orders) : 0;

    double[] received = receiveValues(block, parcels);
    double[] sums =
        pass.keeps() ? block.state(Scores.class).vector(SUMS) : new double[block.size()];
    for (int node = 0; node < sums.length; node++) {
      if (kind(block, node) == pass.to) {
        sums[node] =
            pass == Pass.START
                ? 1
                : orders.scale() * block.inLinks().sum(node, pass.to, pass.from, received);
        squares += pass.keeps() ? sums[node] * sums[node] : 0;
      }
    }
    if (pass == Pass.TO_USERS && orders.push > 1) {
      push(block, orders, sums);
    }
    sendValues(vertex, sums);

    Sums part = new Sums();
    part.add(0, squares);
    PassOrders.SQUARES.add(this, part);
  }

  /** Pushes the resources' scores, and with them the users' sums, which are linear in those. */
  private static void push(Block block, PassOrders orders, double[] sums) {
    Scores state = block.state(Scores.class);
    for (int node = 0; node < sums.length; node++) {
      if (kind(block, node) == Kind.RESOURCE) {
        sums[node] = state.vector(SUMS)[node] / orders.length(Kind.RESOURCE);
      }
    }
    state.trail().push(orders.push, sums);
  }

  /** Scales the sums to scores, and returns the resources' squared change. */
  private static double closeIteration(Block block, PassOrders orders) {
    double[] scores = block.state(Scores.class).scores();
    double[] sums = block.state(Scores.class).vector(SUMS);
    double[] before = block.state(Scores.class).trail().lastOr(scores);
    double squares = 0;
    for (int node = 0; node < scores.length; node++) {
      Kind kind = kind(block, node);
      double next = sums[node] / orders.length(kind);
      squares += kind == Kind.RESOURCE ? (next - before[node]) * (next - before[node]) : 0;
      // A push may overshoot a score near 0. Its size is closer to the limit, and keeps the length.
      scores[node] = Math.abs(next);
    }
    return squares;
  }

  private static Kind kind(Block block, int node) {
    return Kind.of(block.names().firstByte(node));
  }
}
