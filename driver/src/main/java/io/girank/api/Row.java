package io.girank.api;

import io.girank.output.ResultRows;
import java.util.List;

/** One row of a {@link Result}. */
public final class Row {
  private final ResultRows.Row line;
  private final int rank;
  private final List<String> labels;

  Row(ResultRows.Row line, int rank, List<String> labels) {
    this.line = line;
    this.rank = rank;
    this.labels = labels;
  }

  /** Its place among the rows of its kind, from 1; 0 from {@link Result#forEach}. */
  public int rank() {
    return rank;
  }

  /**
   * In a folksonomy {@code resource}, {@code tag} or {@code user}; empty where a result has no
   * kinds.
   */
  public String kind() {
    return line.kind();
  }

  /** The node's name; empty in the answer to a path query. */
  public String name() {
    return line.name();
  }

  /** The node's score; 0 outside rankings. */
  public double score() {
    return line.score();
  }

  /** The label of the node, or of a path's last node; empty if it has none. */
  public String label() {
    return labels.isEmpty() ? "" : labels.get(labels.size() - 1);
  }

  /** The label of each node of a path, in order. */
  public List<String> labels() {
    return labels;
  }

  /**
   * A {@code String}, {@code Integer} or {@code Double} for each of {@link Result#columns}; a whole
   * number beyond an {@code Integer} is a {@code Long}. For a path query, the fields as the command
   * prints them.
   */
  public List<Object> cells() {
    return line.cells();
  }

  /** The row as a part file has it: escaped fields with tabs between them. */
  @Override
  public String toString() {
    return line.toString();
  }
}
