package io.girank.program;

import static com.google.common.base.Preconditions.checkArgument;
import static java.lang.Double.doubleToRawLongBits;
import static java.lang.Double.longBitsToDouble;

import io.girank.engine.name.Span;
import io.girank.engine.program.Neighbours;
import io.girank.engine.program.NodeFacts;
import io.girank.engine.program.Table;
import java.util.Arrays;

/** The node that a step runs on. It is valid only during that call. */
public final class Node {
  final Table table;
  final NodeFacts facts;
  private final long[][] words;
  private final Links in;
  private final Links out;
  private final Links both;
  private final boolean starts;
  int index;

  /** Whether its neighbours have to hear of it. */
  boolean changed;

  Node(Table table, NodeFacts facts, Neighbours in, Neighbours out, boolean starts) {
    this.table = table;
    this.facts = facts;
    this.words = table.words();
    this.in = new Links(this, "in()", in, null);
    this.out = new Links(this, "out()", out, null);
    this.both = new Links(this, "both()", in, this.out);
    this.starts = starts;
  }

  public String name() {
    return facts.name(index).toString();
  }

  /** The links that end here, and the nodes that they come from. */
  public Links in() {
    return in;
  }

  /** The links that start here, for columns declared {@link Column#overOutLinks}. */
  public Links out() {
    return out;
  }

  /** The in-links and then the out-links, for columns declared {@link Column#overAllLinks}. */
  public Links both() {
    return both;
  }

  public int inDegree() {
    return facts.inDegree(index);
  }

  public int outDegree() {
    return facts.outDegree(index);
  }

  /** The sum of its out-links' weights. */
  public double outWeight() {
    return facts.outWeight(index);
  }

  public double get(Real column) {
    return longBitsToDouble(words[column.index][index]);
  }

  public long get(Whole column) {
    return words[column.index][index];
  }

  public String get(NodeName column) {
    return table.name(words[column.index][index]).toString();
  }

  /** A copy of its row. */
  public double[] get(Reals column) {
    return reals(column, words[column.index], index);
  }

  /** A copy of its row. */
  public long[] get(Wholes column) {
    return wholes(column, words[column.index], index);
  }

  static double[] reals(Reals column, long[] cells, int row) {
    double[] values = new double[column.width];
    for (int i = 0, at = row * values.length; i < values.length; i++) {
      values[i] = longBitsToDouble(cells[at + i]);
    }
    return values;
  }

  static long[] wholes(Wholes column, long[] cells, int row) {
    return Arrays.copyOfRange(cells, row * column.width, (row + 1) * column.width);
  }

  /** Its neighbours see the value from the next superstep on. Returns whether it is a new one. */
  public boolean set(Real column, double value) {
    return put(column, doubleToRawLongBits(value));
  }

  /** As {@link #set(Real, double)}. */
  public boolean set(Whole column, long value) {
    return put(column, value);
  }

  /** As {@link #set(Real, double)}. */
  public boolean set(NodeName column, String name) {
    return put(column, table.word(Span.of(name)));
  }

  /** As {@link #set(Real, double)}. */
  public boolean set(Reals column, double[] row) {
    long[] bits = new long[row.length];
    for (int i = 0; i < bits.length; i++) {
      bits[i] = doubleToRawLongBits(row[i]);
    }
    return putRow(column, bits);
  }

  /** As {@link #set(Real, double)}. */
  public boolean set(Wholes column, long[] row) {
    return putRow(column, row);
  }

  /** Makes the node count as changed in this superstep, whatever it has set. */
  public void markChanged() {
    changed = true;
  }

  private boolean put(Column<?> column, long word) {
    long[] cells = words[column.index];
    boolean differs = cells[index] != word;
    cells[index] = word;
    return note(column, differs);
  }

  private boolean putRow(Column<?> column, long[] row) {
    checkArgument(
        row.length == column.width,
        "The row %s has %s cells, not %s",
        column.name,
        column.width,
        row.length);
    long[] cells = words[column.index];
    int at = index * row.length;
    boolean differs = !Arrays.equals(cells, at, at + row.length, row, 0, row.length);
    if (differs) {
      System.arraycopy(row, 0, cells, at, row.length);
    }
    return note(column, differs);
  }

  private boolean note(Column<?> column, boolean differs) {
    column.changed |= differs;
    changed |= column.shared && (differs || starts);
    return differs;
  }

  boolean starts() {
    return starts;
  }
}
