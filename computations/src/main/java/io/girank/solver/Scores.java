package io.girank.solver;

import io.girank.engine.wire.Wire;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.apache.hadoop.io.Writable;

/** A block's state in a ranking: a score per node, and working vectors that the algorithm names. */
public final class Scores implements Writable {
  private double[][] vectors;
  private History history = new History();
  private final Trail trail = new Trail();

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

  public Trail trail() {
    return trail;
  }

  /** Empty until {@link #keepHistory}. */
  public History history() {
    return history;
  }

  /** Starts the history at the present scores. */
  public void keepHistory() {
    history = new History(scores());
  }

  @Override
  public void write(DataOutput out) throws IOException {
    writeVectors(out, vectors);
    history.write(out);
    trail.write(out);
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    vectors = readVectors(in);
    history.readFields(in);
    trail.readFields(in);
  }

  static void writeVectors(DataOutput out, double[][] vectors) throws IOException {
    out.writeInt(vectors.length);
    for (double[] vector : vectors) {
      Wire.write(out, vector);
    }
  }

  static double[][] readVectors(DataInput in) throws IOException {
    double[][] vectors = new double[in.readInt()][];
    for (int i = 0; i < vectors.length; i++) {
      vectors[i] = Wire.readDoubles(in);
    }
    return vectors;
  }
}
