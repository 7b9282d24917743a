package io.girank.search.graph;

import io.girank.search.store.Cancellation;
import io.girank.search.store.Graph;
import io.girank.search.store.Rows;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.List;

/**
 * Shortest chains, by a breadth-first search from both ends that always widens the end with fewer
 * links to follow. It follows no link twice from one end.
 */
public final class ShortestChain {
  private static final int NONE = -1;

  private ShortestChain() {}

  /** The nodes of a shortest chain, with both ends; none if there is no chain. */
  public static int[] between(Graph graph, int from, int to, boolean bothWays) {
    End first = new End(graph.ways(true, bothWays), from);
    End last = new End(graph.ways(bothWays, true), to);
    int meeting = from == to ? from : NONE;
    while (meeting == NONE && first.links > 0 && last.links > 0) {
      meeting = first.links <= last.links ? first.widen(last) : last.widen(first);
    }
    IntArrayList chain = new IntArrayList();
    for (int node = meeting; node != NONE; node = first.parents.get(node)) {
      chain.add(node);
    }
    IntArrays.reverse(chain.elements(), 0, chain.size());
    for (int node = last.parents.get(meeting); node != NONE; node = last.parents.get(node)) {
      chain.add(node);
    }
    return chain.toIntArray();
  }

  /** What the search from one end has reached. */
  private static final class End {
    private final List<Rows> ways;
    private final Int2IntOpenHashMap parents = new Int2IntOpenHashMap();
    private IntArrayList frontier = new IntArrayList();

    /** How many lead on from the frontier. */
    private long links;

    End(List<Rows> ways, int node) {
      this.ways = ways;
      parents.defaultReturnValue(NONE);
      reach(node, NONE);
    }

    private void reach(int node, int parent) {
      parents.put(node, parent);
      frontier.add(node);
      for (Rows rows : ways) {
        links += rows.degree(node);
      }
    }

    /**
     * Goes one hop further. The first node that both ends have reached lies on a shortest chain.
     */
    int widen(End other) {
      IntArrayList before = frontier;
      frontier = new IntArrayList();
      links = 0;
      for (int node : before.toIntArray()) {
        Cancellation.check();
        for (Rows rows : ways) {
          for (long entry = rows.start(node), end = rows.end(node); entry < end; entry++) {
            int target = rows.target(entry);
            if (!parents.containsKey(target)) {
              reach(target, node);
              if (other.parents.containsKey(target)) {
                return target;
              }
            }
          }
        }
      }
      return NONE;
    }
  }
}
