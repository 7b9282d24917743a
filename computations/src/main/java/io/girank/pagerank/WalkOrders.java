package io.girank.pagerank;

import io.girank.engine.BadInputException;
import io.girank.engine.wire.Wire;
import io.girank.solver.Mix;
import io.girank.solver.Momentum;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.apache.hadoop.io.Writable;
import org.apache.hadoop.io.WritableUtils;

/**
 * The master's orders for one superstep of the walk
 *
 * <pre>w' = alpha w + beta (A w + dangling mass * p) + gamma p</pre>
 *
 * <p>where A spreads each node's score over its out-links by weight and p is the jump vector.
 * PageRank is the walk with the constants 0, d and 1 - d.
 */
public final class WalkOrders implements Writable {
  /** What a superstep does. */
  enum Phase {
    /** In a traced run, two supersteps before the start report the links. */
    TRACE_SOURCES,
    TRACE_LINKS,
    /** Add up the scores of a warm start. */
    WEIGH,
    /** Set the start vector, and send it. */
    START,
    /** Apply the formula, and send the result. */
    ITERATE,
    /**
     * Apply the last {@link #scale}: of Euclidean scaling, or after raising negative scores to 0.
     */
    RESCALE
  }

  Phase phase = Phase.START;
  double alpha;
  double beta;
  double gamma;
  double dangling;

  /** Normalises a warm start, or a vector whose Euclidean length the superstep before found. */
  double scale = 1;

  boolean euclidean;
  boolean warmStart;
  boolean accelerated;

  /** Whether every link has an equal one back, as in a folksonomy. */
  boolean symmetric;

  Mix mix = Mix.PLAIN;

  /** Under Euclidean scaling, what {@link Momentum} asks for. */
  double push = 1;

  final NodeVector start = new NodeVector();
  final NodeVector jump = new NodeVector();

  /** All nodes by name, in a traced run on a small graph. */
  List<String> traced = List.of();

  /** Whether {@link #mix} applies. It needs an affine step, which Euclidean scaling is not. */
  boolean mixes() {
    return accelerated && !euclidean;
  }

  /** A node's next score, from its last one, what flowed in and its share of the jump vector. */
  double next(double score, double inflow, double jumpShare) {
    return alpha * score + beta * (inflow + dangling * jumpShare) + gamma * jumpShare;
  }

  /** The same under Euclidean scaling, where the last scores have yet to be normalised. */
  double nextScaled(double score, double inflow, double jumpShare) {
    return next(scale * score, scale * inflow, jumpShare);
  }

  /** What a node sends along each unit of out-weight. Euclidean scaling divides on arrival. */
  double share(double score, double outWeight) {
    if (outWeight > 0 && !(outWeight >= Double.MIN_NORMAL && outWeight <= Double.MAX_VALUE)) {
      throw new BadInputException(
          "One node's weights sum to " + outWeight + "; scale the weights to an ordinary range.");
    }
    return euclidean ? score : outWeight > 0 ? score / outWeight : 0;
  }

  @Override
  public void write(DataOutput out) throws IOException {
    WritableUtils.writeEnum(out, phase);
    Wire.write(
        out, new double[] {alpha, beta, gamma, scale, dangling, mix.fresh(), mix.older(), push});
    out.writeBoolean(accelerated);
    out.writeBoolean(symmetric);
    out.writeBoolean(euclidean);
    out.writeBoolean(warmStart);
    start.write(out);
    jump.write(out);
    Wire.writeStrings(out, traced);
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    phase = WritableUtils.readEnum(in, Phase.class);
    double[] numbers = Wire.readDoubles(in);
    alpha = numbers[0];
    beta = numbers[1];
    gamma = numbers[2];
    scale = numbers[3];
    dangling = numbers[4];
    mix = new Mix(numbers[5], numbers[6]);
    push = numbers[7];
    accelerated = in.readBoolean();
    symmetric = in.readBoolean();
    euclidean = in.readBoolean();
    warmStart = in.readBoolean();
    start.readFields(in);
    jump.readFields(in);
    traced = Wire.readStrings(in);
  }
}
