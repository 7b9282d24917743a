package io.girank.format;

import io.girank.input.plan.InputPiece;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.io.Writable;
import org.apache.hadoop.mapreduce.InputSplit;

/** A Giraph input split: a piece of the input or a file of earlier scores, and job-wide choices. */
public final class JobSplit extends InputSplit implements Writable {
  private InputPiece piece = new InputPiece();
  private String scoreFile = "";
  private int index;
  private int blocks;
  private boolean mergesDuplicates;
  private boolean restores;

  JobSplit() {}

  JobSplit(InputPiece piece, int blocks, boolean mergesDuplicates) {
    this.piece = piece;
    this.index = piece.index();
    this.blocks = blocks;
    this.mergesDuplicates = mergesDuplicates;
  }

  /** A split that holds {@code file}'s scores, in the same job as this one. */
  JobSplit ofScores(String file, int splitIndex) {
    JobSplit split = new JobSplit();
    split.scoreFile = file;
    split.index = splitIndex;
    split.blocks = blocks;
    return split;
  }

  void restoreBlocks() {
    restores = true;
  }

  /** Whether the job takes a saved graph's blocks as they are. */
  boolean restores() {
    return restores;
  }

  public InputPiece piece() {
    return piece;
  }

  /** Empty for a piece of the input. */
  String scoreFile() {
    return scoreFile;
  }

  int index() {
    return index;
  }

  public int blocks() {
    return blocks;
  }

  public boolean mergesDuplicates() {
    return mergesDuplicates;
  }

  @Override
  public long getLength() throws IOException, InterruptedException {
    return scoreFile.isEmpty() ? ((InputSplit) piece).getLength() : 0;
  }

  @Override
  public String[] getLocations() throws IOException, InterruptedException {
    return scoreFile.isEmpty() ? ((InputSplit) piece).getLocations() : new String[0];
  }

  @Override
  public void write(DataOutput out) throws IOException {
    out.writeInt(index);
    out.writeInt(blocks);
    out.writeBoolean(mergesDuplicates);
    out.writeBoolean(restores);
    Text.writeString(out, scoreFile);
    if (scoreFile.isEmpty()) {
      piece.write(out);
    }
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    index = in.readInt();
    blocks = in.readInt();
    mergesDuplicates = in.readBoolean();
    restores = in.readBoolean();
    scoreFile = Text.readString(in);
    if (scoreFile.isEmpty()) {
      piece.readFields(in);
    }
  }
}
