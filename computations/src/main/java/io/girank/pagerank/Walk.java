package io.girank.pagerank;

import io.girank.job.Sums;
import io.girank.job.Total;
import io.girank.job.Wire;
import io.girank.option.BadInputException;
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
 *
 * <p>A vector's length is known only one superstep after it is made. So stored scores, and what was
 * sent of them, count times {@link #scale}, which is 1 unless the vector must be normalised.
 */
public final class Walk implements Writable {
  /** What a superstep does. */
  enum Phase {
    /** In a traced run, two supersteps before the start report the links. */
    TRACE_SOURCES,
    TRACE_LINKS,
    /** Set the start vector, and send it. */
    START,
    /** Apply the formula, and send the result. */
    ITERATE,
    /** Apply the last scale. */
    RESCALE
  }

  /** What the nodes add up for the master. */
  enum Sum {
    MASS,
    SQUARES,
    DANGLING,
    CHANGE,
    SQUARED_CHANGE
  }

  static final Total<Sums> SUMS = new Total<>("walk", Sums.class);

  Phase phase = Phase.START;
  double alpha;
  double beta;
  double gamma;
  double scale = 1;
  double dangling;

  /** Whether A is the weight matrix with each row scaled to Euclidean length 1. */
  boolean euclidean;

  boolean warmStart;
  final NodeVector start = new NodeVector();
  final NodeVector jump = new NodeVector();

  /** All nodes by name, in a traced run on a small graph. */
  List<String> traced = List.of();

  /** A node's next score, from its stored one, what flowed in and its share of the jump vector. */
  double next(double score, double inflow, double jumpShare) {
    return scale * (alpha * score + beta * (inflow + dangling * jumpShare)) + gamma * jumpShare;
  }

  /** What the next score is compared with. Under Euclidean scaling neither is normalised yet. */
  double comparable(double score) {
    return euclidean ? score : score * scale;
  }

  /** What a node sends along each unit of out-weight. */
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
    Wire.write(out, new double[] {alpha, beta, gamma, scale, dangling});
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
    euclidean = in.readBoolean();
    warmStart = in.readBoolean();
    start.readFields(in);
    jump.readFields(in);
    traced = Wire.readStrings(in);
  }
}
