package io.girank.program;

import static java.lang.Double.doubleToRawLongBits;
import static java.lang.Double.longBitsToDouble;

import io.girank.block.InLinks;
import io.girank.block.Parcel;
import io.girank.engine.name.Span;
import io.girank.engine.program.Neighbours;
import java.util.Iterator;
import java.util.function.DoubleBinaryOperator;
import java.util.function.LongBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A node's links in some direction, with the values that the nodes at their other ends had after
 * the superstep before. Take them one by one, in no set order, or folded, which is faster. A link
 * that the input repeats, or a loop, is a link like any other.
 */
public final class Links implements Iterable<Link> {
  private enum Fold {
    SUM,
    WHOLE_SUM,
    MIN,
    MAX,
    WHOLE_MIN,
    WHOLE_MAX,
    OR
  }

  private static final int STREAK = 64;
  private static final int AHEAD = 512;

  final Node node;
  final Neighbours neighbours;

  /** The links that follow these. */
  final @Nullable Links more;

  private final String call;
  private int lastAsked;
  private int streak;

  /** The sums of this column, from the node {@link #firstAhead} on. Nodes run in order. */
  private @Nullable Real summed;

  private double[] ahead = Parcel.NO_DOUBLES;
  private int firstAhead;

  Links(Node node, String call, Neighbours neighbours, @Nullable Links more) {
    this.node = node;
    this.call = call;
    this.neighbours = neighbours;
    this.more = more;
  }

  /** The neighbours' cells. */
  long[] cells(Column<?> column) {
    long[] cells = neighbours.words()[column.index];
    if (cells == null || node.starts()) {
      throw unreadable(column.name);
    }
    return cells;
  }

  private IllegalStateException unreadable(String column) {
    return new IllegalStateException(
        node.starts()
            ? "no neighbour has a value in start(); read " + column + " in a later step"
            : column
                + " cannot be read through "
                + call
                + "; declare it without local(), and for out-links with overOutLinks() or overAllLinks()");
  }

  /** The sum of the values, each times its link's weight. */
  public double sum(Real column) {
    int place = node.index - firstAhead;
    return column == summed && place < ahead.length ? ahead[place] : sumAfresh(column);
  }

  /**
   * Where node after node asks, the sums of the next few are taken in one loop, which is faster.
   */
  private double sumAfresh(Real column) {
    if (neighbours.rows() != null || more != null) {
      return longBitsToDouble(reduce(column, Fold.SUM, 0));
    }
    streak = node.index == lastAsked + 1 ? streak + 1 : 0;
    lastAsked = node.index;
    if (streak < STREAK || (summed != null && summed != column)) {
      return neighbours.links().sum(node.index, cells(column));
    }
    ahead = summed == null ? new double[AHEAD] : ahead;
    neighbours.links().sums(node.index, cells(column), ahead);
    summed = column;
    firstAhead = node.index;
    lastAsked += AHEAD - 1;
    return ahead[0];
  }

  /** The sum of the values, whatever the weights. */
  public long sum(Whole column) {
    return reduce(column, Fold.WHOLE_SUM, 0);
  }

  /** The least value; infinity if there is no link. */
  public double min(Real column) {
    return longBitsToDouble(
        reduce(column, Fold.MIN, doubleToRawLongBits(Double.POSITIVE_INFINITY)));
  }

  /** The least value; {@link Long#MAX_VALUE} if there is no link. */
  public long min(Whole column) {
    return reduce(column, Fold.WHOLE_MIN, Long.MAX_VALUE);
  }

  /** The first name by code points, of these and {@code own}. Empty names do not count. */
  public String min(NodeName column, String own) {
    Span least = Span.of(own);
    for (Link link : this) {
      Span name = node.table.name(link.word(column));
      least =
          name.length() > 0 && (least.length() == 0 || name.compareWith(least) < 0) ? name : least;
    }
    return least.toString();
  }

  /** The greatest value; minus infinity if there is no link. */
  public double max(Real column) {
    return longBitsToDouble(
        reduce(column, Fold.MAX, doubleToRawLongBits(Double.NEGATIVE_INFINITY)));
  }

  /** The greatest value; {@link Long#MIN_VALUE} if there is no link. */
  public long max(Whole column) {
    return reduce(column, Fold.WHOLE_MAX, Long.MIN_VALUE);
  }

  /** The bits that are set in any value. */
  public long or(Whole column) {
    return reduce(column, Fold.OR, 0);
  }

  private long reduce(Column<?> column, Fold fold, long start) {
    long[] cells = cells(column);
    InLinks links = neighbours.links();
    long result = start;
    for (int link = links.start(node.index), end = links.start(node.index + 1);
        link < end;
        link++) {
      int row = neighbours.row(link);
      if (row >= 0) {
        result =
            fold == Fold.OR
                ? result | cells[row]
                : apply(fold, result, cells[row], links.weight(link));
      }
    }
    return more == null ? result : more.reduce(column, fold, result);
  }

  private static long apply(Fold fold, long a, long b, double weight) {
    return switch (fold) {
      case SUM -> doubleToRawLongBits(longBitsToDouble(a) + weight * longBitsToDouble(b));
      case WHOLE_SUM -> Math.addExact(a, b);
      case MIN -> longBitsToDouble(b) < longBitsToDouble(a) ? b : a;
      case MAX -> longBitsToDouble(b) > longBitsToDouble(a) ? b : a;
      case WHOLE_MIN -> Math.min(a, b);
      case WHOLE_MAX -> Math.max(a, b);
      case OR -> a | b;
    };
  }

  /** Folds each neighbour's row into {@code row}, cell by cell, and returns that. */
  public long[] fold(Wholes column, long[] row, LongBinaryOperator operator) {
    int width = column.width;
    long[] cells = cells(column);
    InLinks links = neighbours.links();
    for (int link = links.start(node.index), end = links.start(node.index + 1);
        link < end;
        link++) {
      int at = neighbours.row(link) * width;
      if (at >= 0 && width == 1) {
        row[0] = operator.applyAsLong(row[0], cells[at]);
      } else if (at >= 0) {
        fold(cells, at, row, width, operator);
      }
    }
    return more == null ? row : more.fold(column, row, operator);
  }

  private static void fold(
      long[] cells, int at, long[] row, int width, LongBinaryOperator operator) {
    for (int i = 0; i < width; i++) {
      row[i] = operator.applyAsLong(row[i], cells[at + i]);
    }
  }

  /** The same for reals, as in {@code fold(column, new double[width], Double::sum)}. */
  public double[] fold(Reals column, double[] row, DoubleBinaryOperator operator) {
    for (Link link : this) {
      double[] theirs = link.get(column);
      for (int i = 0; i < theirs.length; i++) {
        row[i] = operator.applyAsDouble(row[i], theirs[i]);
      }
    }
    return row;
  }

  @Override
  public Iterator<Link> iterator() {
    for (Links links = this; links != null; links = links.more) {
      if (node.starts() || !links.neighbours.areHeard()) {
        throw unreadable("a column");
      }
    }
    return new Link(this).rest();
  }
}
