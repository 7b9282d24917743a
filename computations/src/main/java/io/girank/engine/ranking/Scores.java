package io.girank.engine.ranking;

import io.girank.engine.wire.Wire;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.apache.hadoop.io.Writable;

/** A block's state in a ranking: a score per node, and working vectors that the algorithm names. */
public final class Scores implements Writable {
  private double[][] vectors;
  private History history = new History();

  public Scores() {
    vectors = new double[0][];
  }

  /** The first vector holds the scores. */
  public Scores(double[]... vectors) {
    this.vectors = vectors;
  }

  public double[] scores() {
    return vectors[0];
  }

  public double[] vector(int index) {
    return vectors[index];
  }

  /** Empty unless the solver is the accelerated one. */
  public History history() {
    return history;
  }

  /** Starts the history at the present scores. */
  public void keepHistory() {
    history = new History(scores());
  }

  @Override
  public void write(DataOutput out) throws IOException {
    history.write(out);
    out.writeInt(vectors.length);
    for (double[] vector : vectors) {
      Wire.write(out, vector);
    }
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    history.readFields(in);
    vectors = new double[in.readInt()][];
    for (int i = 0; i < vectors.length; i++) {
      vectors[i] = Wire.readDoubles(in);
    }
  }
}
