package io.girank.format;

import io.girank.input.plan.InputPiece;
import org.apache.hadoop.mapreduce.InputSplit;

/** A piece, and the choices that hold for the whole job. */
public record JobSplit(InputPiece piece, Use use, int blocks, boolean mergesDuplicates) {
  /** What the piece is read for. */
  public enum Use {
    RECORDS,
    /** The job takes a saved graph's blocks as they are. */
    SAVED_BLOCKS,
    EARLIER_SCORES
  }

  /** The split in the class that Giraph hands around. */
  static final class ForGiraph extends InputSplit {
    final JobSplit split;

    ForGiraph(JobSplit split) {
      this.split = split;
    }

    @Override
    public long getLength() {
      return split.piece.length();
    }

    @Override
    public String[] getLocations() {
      return split.piece.hosts().toArray(String[]::new);
    }
  }
}
