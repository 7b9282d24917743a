package io.girank.hits;

import io.girank.engine.aggregate.Sums;
import io.girank.engine.aggregate.Total;
import io.girank.solver.Scores;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.apache.hadoop.io.Writable;
import org.apache.hadoop.io.WritableUtils;

/**
 * The master's orders for one superstep, in which the nodes add up their scores in one role. The
 * length of those sums is known only afterwards, so the next superstep scales them.
 */
public final class HitsOrders implements Writable {
  /** The squares that the nodes add up. */
  enum Squares {
    /** Of the new sums. */
    SUMS,
    /** Of the change in the other role's scores. */
    CHANGE
  }

  static final Total<Sums> SQUARES = new Total<>("hits", Sums.class);

  /** A state's vectors are the scores by role, and then the sums that wait to be scaled. */
  private static final int WAITING = 2;

  /** At the start each node is a hub with the sum 1. */
  boolean starts = true;

  Hits.Role role = Hits.Role.HUB;

  /** The Euclidean length of the sums before. */
  double length = 1;

  static Scores newState(int nodes) {
    return new Scores(new double[nodes], new double[nodes], new double[nodes]);
  }

  /** Scales a node's sum in the other role, and returns its new one for what it has received. */
  double update(Scores state, int node, double received, Sums squares) {
    double[] scores = state.vector(role.other().ordinal());
    double[] waiting = state.vector(WAITING);
    double score = waiting[node] / length;
    squares.add(Squares.CHANGE, (score - scores[node]) * (score - scores[node]));
    scores[node] = score;
    waiting[node] = starts ? 1 : received / length;
    squares.add(Squares.SUMS, waiting[node] * waiting[node]);
    return waiting[node];
  }

  @Override
  public void write(DataOutput out) throws IOException {
    out.writeBoolean(starts);
    WritableUtils.writeEnum(out, role);
    out.writeDouble(length);
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    starts = in.readBoolean();
    role = WritableUtils.readEnum(in, Hits.Role.class);
    length = in.readDouble();
  }
}
