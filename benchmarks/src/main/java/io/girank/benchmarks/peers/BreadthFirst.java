package io.girank.benchmarks.peers;

import io.girank.search.SearchIndex;
import io.girank.search.score.Closeness;
import io.girank.search.store.Node;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * Times an index's closeness for a query's hits, and a breadth-first search in memory that stops at
 * the last of them. Prints the milliseconds of each, and the share of estimates that are exact.
 */
public final class BreadthFirst {
  private static final int QUERIES = 50;
  private static final int HITS = 100;
  private static final int WARM_UP_ROUNDS = 40;

  private final int[] firstNeighbour;
  private final int[] neighbours;

  /** {@code ends} holds each link's source and target. Direction is ignored, as in an index. */
  private BreadthFirst(int[] ends) {
    firstNeighbour = new int[Arrays.stream(ends).max().orElse(0) + 2];
    for (int end : ends) {
      firstNeighbour[end]++;
    }
    Arrays.parallelPrefix(firstNeighbour, Integer::sum);
    neighbours = new int[ends.length];
    for (int i = 0; i < ends.length; i++) {
      neighbours[--firstNeighbour[ends[i]]] = ends[i ^ 1];
    }
  }

  /** Takes the index's folder, and the generator's table of its links. */
  public static void main(String[] args) throws IOException {
    IntBuffer table =
        ByteBuffer.wrap(Files.readAllBytes(Path.of(args[1])))
            .order(ByteOrder.LITTLE_ENDIAN)
            .asIntBuffer();
    int[] ends = new int[table.remaining()];
    table.get(ends);
    BreadthFirst graph = new BreadthFirst(ends);
    Random random = new Random(1);
    long vectorNanos = 0;
    long searchNanos = 0;
    int exact = 0;
    try (SearchIndex index = SearchIndex.open(Path.of(args[0]))) {
      for (int query = -WARM_UP_ROUNDS; query < QUERIES; query++) {
        int[] picked =
            random
                .ints(0, graph.firstNeighbour.length - 1)
                .filter(graph::isLinked)
                .distinct()
                .limit(1 + HITS)
                .toArray();
        List<Node> nodes = new ArrayList<>();
        for (int node : picked) {
          nodes.add(index.node(String.valueOf(node)));
        }
        // The warm-up repeats the short call until it is compiled, as it would be in a server.
        for (int i = 0; query < 0 && i < HITS; i++) {
          index.closeness(nodes.get(0), nodes);
        }
        long start = System.nanoTime();
        List<Closeness> estimates = index.closeness(nodes.get(0), nodes.subList(1, nodes.size()));
        long between = System.nanoTime();
        int[] hops = graph.hops(picked);
        if (query >= 0) {
          searchNanos += System.nanoTime() - between;
          vectorNanos += between - start;
          exact += countExact(estimates, picked, hops);
        }
      }
    }
    System.out.println(
        vectorNanos / 1e6 / QUERIES
            + " "
            + searchNanos / 1e6 / QUERIES
            + " "
            + (double) exact / QUERIES / HITS);
  }

  /** An estimate is the length of a real path, so it is never below the distance. */
  private static int countExact(List<Closeness> estimates, int[] picked, int[] hops) {
    int exact = 0;
    for (int hit = 0; hit < HITS; hit++) {
      int estimate = estimates.get(hit).hops();
      int distance = hops[picked[1 + hit]];
      if (estimate >= 0 && (distance < 0 || estimate < distance)) {
        throw new IllegalStateException(
            "An estimate of " + estimate + " for a distance of " + distance);
      }
      exact += estimate == distance ? 1 : 0;
    }
    return exact;
  }

  private boolean isLinked(int node) {
    return firstNeighbour[node] < firstNeighbour[node + 1];
  }

  /** Hops from the first of {@code picked}, as far as is needed to reach the others. */
  private int[] hops(int[] picked) {
    int[] hops = new int[firstNeighbour.length];
    Arrays.fill(hops, -1);
    int[] queue = new int[hops.length];
    queue[0] = picked[0];
    hops[picked[0]] = 0;
    int found = 1;
    for (int head = 0, tail = 1; head < tail && found < picked.length; head++) {
      int node = queue[head];
      for (int at = firstNeighbour[node]; at < firstNeighbour[node + 1]; at++) {
        if (hops[neighbours[at]] < 0) {
          hops[neighbours[at]] = hops[node] + 1;
          queue[tail++] = neighbours[at];
        }
      }
      while (found < picked.length && hops[picked[found]] >= 0) {
        found++;
      }
    }
    return hops;
  }
}
