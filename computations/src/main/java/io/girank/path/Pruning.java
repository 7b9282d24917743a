package io.girank.path;

import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;

/**
 * Drops walks that {@code limit} or {@code distance} has no use for. It never runs in the middle of
 * a search, where a dropped walk would let a longer one pass for the shortest.
 */
final class Pruning {
  /** Pursuing this many walks costs less than the supersteps of another attempt. */
  private static final int LEAST_BEAM = 1024;

  private Pruning() {}

  /**
   * Keeps the walks that come first by name, and tells {@code answer} where it cut. If the rows
   * that come out do not all lie before the cut, the master tries again with a greater {@code
   * width}.
   *
   * <p>With cycles allowed, walks at one node go on alike, so the first {@code limit} of each
   * length are all that can matter there. That bounds the work at any width.
   */
  static Frontier first(
      Frontier walks,
      LinkStore links,
      QueryPlan plan,
      boolean searches,
      long width,
      Answer answer) {
    int limit = plan.ending().limit();
    long beam = searches ? width : width * Math.max(limit, LEAST_BEAM);
    if (walks.size() <= Math.min(limit, beam)) {
      return walks;
    }
    IntHeapPriorityQueue byName =
        new IntHeapPriorityQueue(
            IntStream.range(0, walks.size()).toArray(), (a, b) -> walks.compare(a, b, links));
    Long2IntOpenHashMap keptByLengthAndNode = new Long2IntOpenHashMap();
    Frontier kept = new Frontier();
    while (!byName.isEmpty() && kept.size() < beam) {
      int place = byName.dequeueInt();
      long key = (long) walks.walk(place).hops << 32 | walks.node(place);
      if (plan.cycles() != Cycles.ALLOW || keptByLengthAndNode.addTo(key, 1) < limit) {
        kept.add(walks.node(place), walks.walk(place));
      }
    }
    if (!byName.isEmpty()) {
      answer.notPursued(walks.line(byName.firstInt(), links));
    }
    return kept;
  }

  /** Keeps the shortest walk from each start to each node. Only right with cycles allowed. */
  static Frontier shortest(Frontier walks) {
    record Ends(String start, int node) {}
    Comparator<PartialPath> better =
        Comparator.<PartialPath>comparingInt(walk -> walk.hops)
            .thenComparing(walk -> walk.trail, Arrays::compareUnsigned);
    Map<Ends, PartialPath> best = new LinkedHashMap<>();
    for (int place = 0; place < walks.size(); place++) {
      PartialPath walk = walks.walk(place);
      Ends ends = new Ends(PartialPath.origin(walk.trail), walks.node(place));
      best.merge(ends, walk, BinaryOperator.minBy(better));
    }
    Frontier kept = new Frontier();
    best.forEach((ends, walk) -> kept.add(ends.node(), walk));
    return kept;
  }
}
