package io.girank.program;

import io.girank.engine.aggregate.Mergeable;
import io.girank.engine.name.Span;
import io.girank.engine.program.ColumnSpec;
import io.girank.engine.program.HopRows;
import io.girank.engine.program.Kernel;
import io.girank.engine.program.NodeFacts;
import io.girank.engine.program.Totals;
import io.girank.engine.wire.Fields;
import java.util.function.Supplier;

/** What girank's own programs have beyond the API. Any release may change it. */
public abstract class BuiltInProgram extends VertexProgram {
  /** Whether the node layout must provide this. */
  protected boolean needs(Kernel.Need need) {
    return need != Kernel.Need.IN_DEGREES;
  }

  /** Whether this run can do without its {@link #finish}. */
  protected boolean isFinished() {
    return false;
  }

  /** A node's name, which is not copied. */
  protected static Span bytes(Node node) {
    return node.facts.name(node.index);
  }

  /** As {@link Node#get(Wholes)}, into an array that the caller uses again. */
  protected static long[] copy(Node node, Wholes column, long[] into) {
    System.arraycopy(
        node.table.words()[column.index], node.index * column.width, into, 0, column.width);
    return into;
  }

  /** See {@link NodeFacts#loops}. */
  protected static int loops(Node node) {
    return node.facts.loops(node.index);
  }

  /** See {@link NodeFacts#weightNorm}. */
  protected static double weightNorm(Node node) {
    return node.facts.weightNorm(node.index);
  }

  /** See {@link NodeFacts#earlierScore}. */
  protected static double earlierScore(Node node) {
    return node.facts.earlierScore(node.index);
  }

  /** A total of any type, which only the master can read. */
  protected final <T extends Mergeable<T>> Aggregate<T> aggregate(Supplier<T> empty) {
    Aggregate<T> aggregate = new Aggregate<>(empty);
    declared.aggregates.add(aggregate);
    return aggregate;
  }

  /** The program's one column of {@link HopRows}. */
  protected final Hops hopRow(String name, int width) {
    return declared.add(new Hops(name, width).local());
  }

  /** See {@link #aggregate}. */
  @Fields.Rebuilt
  public static final class Aggregate<T extends Mergeable<T>> {
    private final Supplier<T> empty;
    private T part;
    private T value;

    private Aggregate(Supplier<T> empty) {
      this.empty = empty;
      part = empty.get();
      value = empty.get();
    }

    /** What a node adds to. */
    public T part() {
      return part;
    }

    /** The total of the superstep that has just ended. */
    public T value() {
      return value;
    }

    T take() {
      T taken = part;
      part = empty.get();
      return taken;
    }

    void read(Totals totals, int index) {
      value = totals.get(index, empty.get());
    }
  }

  /** See {@link HopRows}. */
  public static final class Hops extends Column<Hops> {
    private Hops(String name, int width) {
      super(name, ColumnSpec.Cell.HOPS, width);
    }

    public void resize(int cells) {
      resizeTo(cells);
    }

    public void set(Node node, int word, long cells, int hops) {
      node.table.hops().set(node.index, word, cells, hops);
      changed |= cells != 0;
    }

    public void clear(Node node) {
      node.table.hops().clear(node.index);
    }

    public int[] of(Node node) {
      return node.table.hops().row(node.index);
    }
  }
}
