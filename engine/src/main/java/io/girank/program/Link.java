package io.girank.program;

import static java.lang.Double.longBitsToDouble;

import java.util.Iterator;
import java.util.NoSuchElementException;

/** One of a node's {@link Links}. It is valid until the next one is taken. */
public final class Link {
  private Links links;
  private int link;
  private int row;

  Link(Links links) {
    this.links = links;
  }

  /** Moves this over the links. */
  Iterator<Link> rest() {
    return new Iterator<>() {
      private Links side = links;
      private int coming = side.neighbours.links().start(side.node.index);

      @Override
      public boolean hasNext() {
        for (int end = side.neighbours.links().start(side.node.index + 1); coming < end; coming++) {
          if (side.neighbours.row(coming) >= 0) {
            return true;
          }
        }
        if (side.more == null) {
          return false;
        }
        side = side.more;
        coming = side.neighbours.links().start(side.node.index);
        return hasNext();
      }

      @Override
      public Link next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        links = side;
        link = coming++;
        row = side.neighbours.row(link);
        return Link.this;
      }
    };
  }

  /** 1, unless the job reads weights. */
  public double weight() {
    return links.neighbours.links().weight(link);
  }

  long word(Column<?> column) {
    return links.cells(column)[row];
  }

  /** The value of the node at the other end. */
  public double get(Real column) {
    return longBitsToDouble(word(column));
  }

  /** The value of the node at the other end. */
  public long get(Whole column) {
    return word(column);
  }

  /** The value of the node at the other end. */
  public String get(NodeName column) {
    return links.node.table.name(word(column)).toString();
  }

  /** A copy of the row of the node at the other end. */
  public double[] get(Reals column) {
    return Node.reals(column, links.cells(column), row);
  }

  /** A copy of the row of the node at the other end. */
  public long[] get(Wholes column) {
    return Node.wholes(column, links.cells(column), row);
  }
}
