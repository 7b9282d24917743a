package io.girank.search.score;

import io.girank.search.store.Graph;
import io.girank.search.store.Rows;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Measures, in one search, what nodes have in common with the start node.
 *
 * <p>{@code neighbours = 3 (ln(1 + r / 0.01) + 0.7 b)}. Here r is the resource allocation index
 * (Zhou, Lü and Zhang 2009): each common neighbour adds one over its degree, or a quarter of that
 * unless it links to the node. If the node links to the start, b is 1. A link from the start to the
 * node changes neither.
 */
public final class CommonNeighbours {
  private static final double WEIGHT = 3;
  private static final double CHANCE = 0.01;
  private static final double LINK_TO_START = 0.7;
  private static final float ANY_DIRECTION = 0.25f;

  /**
   * Up to this estimate of the nodes, reading their links is less work than two steps from the
   * start.
   */
  private static final int FEW = 10_000;

  /** Two steps from the start read no more links than this. */
  private static final long MOST_LINKS = 2_000_000;

  /** Finding a neighbour's rows is as much work as reading so many links. */
  private static final int LINKS_PER_STEP = 50;

  private final Graph graph;
  private final int start;

  private final BitSet beside = new BitSet();
  private final BitSet linksToStart = new BitSet();
  private final float @Nullable [] allocated;
  private int[] row = {};

  /** {@code asked} is about how many nodes will be measured. */
  public CommonNeighbours(Graph graph, int start, long asked) {
    this.graph = graph;
    this.start = start;
    mark(graph.undirected(), beside);
    mark(graph.in(), linksToStart);
    allocated = asked <= FEW ? null : allocate();
  }

  boolean isBeside(int node) {
    return beside.get(node);
  }

  double value(int node) {
    double shared =
        allocated != null
            ? allocated[node]
            : ANY_DIRECTION * gather(graph.undirected(), node)
                + (1 - ANY_DIRECTION) * gather(graph.in(), node);
    return WEIGHT
        * ((shared == 0 ? 0 : Math.log1p(shared / CHANCE))
            + (linksToStart.get(node) ? LINK_TO_START : 0));
  }

  private void mark(Rows rows, BitSet marks) {
    for (int i = 0, count = read(rows, start); i < count; i++) {
      marks.set(row[i]);
    }
    marks.clear(start);
  }

  private double gather(Rows rows, int node) {
    double sum = 0;
    for (int i = 0, count = read(rows, node); i < count; i++) {
      if (beside.get(row[i]) && row[i] != node) {
        sum += 1.0 / graph.undirected().degree(row[i]);
      }
    }
    return sum;
  }

  /** Goes from the least linked neighbour up, so that the bound leaves out what counts least. */
  private float[] allocate() {
    long[] byDegree =
        beside.stream()
            .mapToLong(node -> (long) graph.undirected().degree(node) << Integer.SIZE | node)
            .toArray();
    Arrays.sort(byDegree);
    float[] sums = new float[graph.size()];
    long links = 0;
    for (long entry : byDegree) {
      int node = (int) entry;
      int degree = (int) (entry >>> Integer.SIZE);
      links += (long) LINKS_PER_STEP + degree + graph.out().degree(node);
      if (links > MOST_LINKS) {
        break;
      }
      spread(graph.undirected(), node, ANY_DIRECTION / degree, sums);
      spread(graph.out(), node, (1 - ANY_DIRECTION) / degree, sums);
    }
    return sums;
  }

  private void spread(Rows rows, int node, float share, float[] sums) {
    float own = sums[node];
    for (int i = 0, count = read(rows, node); i < count; i++) {
      sums[row[i]] += share;
    }
    // A link to itself makes no node its own neighbour.
    sums[node] = own;
  }

  /** Copies a node's targets to {@code row} in bulk, and returns their number. */
  private int read(Rows rows, int node) {
    int count = rows.degree(node);
    row = IntArrays.grow(row, count, 0);
    rows.read(rows.start(node), row, count);
    return count;
  }
}
