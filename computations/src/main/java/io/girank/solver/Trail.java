package io.girank.solver;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.stream.Stream;
import org.apache.hadoop.io.Writable;

/**
 * A block's part of {@link Momentum}: the last two starts of a step. It is empty until there is a
 * push, and then takes 16 bytes per node and vector.
 */
public final class Trail implements Writable {
  private double[][] last = {};
  private double[][] older = {};

  Trail() {}

  /** The first vector as {@link #push} left it, or {@code plain} before there was a push. */
  public double[] lastOr(double[] plain) {
    return last.length == 0 ? plain : last[0];
  }

  /** Turns the results of a step into the start of the next, in place. */
  public void push(double push, double[]... results) {
    if (push == 1) {
      return;
    }
    double[][] next = older;
    if (next.length == 0) {
      next = Stream.of(results).map(double[]::clone).toArray(double[][]::new);
    } else {
      for (int vector = 0; vector < results.length; vector++) {
        double[] result = results[vector];
        double[] start = next[vector];
        for (int node = 0; node < result.length; node++) {
          start[node] += push * (result[node] - start[node]);
          result[node] = start[node];
        }
      }
    }
    older = last;
    last = next;
  }

  @Override
  public void write(DataOutput out) throws IOException {
    Scores.writeVectors(out, last);
    Scores.writeVectors(out, older);
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    last = Scores.readVectors(in);
    older = Scores.readVectors(in);
  }
}
