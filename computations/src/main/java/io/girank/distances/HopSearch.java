package io.girank.distances;

import io.girank.program.Node;
import io.girank.program.Step;
import io.girank.program.Wholes;

/** Hop counts: one breadth-first search for all seeds, each of which is a bit. */
final class HopSearch extends SeedSearch {
  private final Hops hops = hopRow("hops", 1);
  private final Wholes arrived = wholeRow("arrived", 1).hidden();
  private int lastHop;

  @Override
  void size(int seedCount, double bound) {
    hops.resize(seedCount);
    arrived.resize((seedCount + Long.SIZE - 1) / Long.SIZE);
    lastHop = (int) bound;
  }

  @Override
  void place(Node node, int seed) {
    long[] own = node.get(arrived);
    own[seed / Long.SIZE] = 1L << seed;
    node.set(arrived, own);
    hops.set(node, seed / Long.SIZE, 1L << seed, 0);
  }

  @Override
  void advance(Node node) {
    int hop = iterations() + 1;
    long[] before = node.get(arrived);
    long[] now = node.in().fold(arrived, before.clone(), (a, b) -> a | b);
    long known = 0;
    for (int word = 0; word < now.length; word++) {
      hops.set(node, word, now[word] & ~before[word], hop);
      known |= before[word];
    }
    firstReached.add(known == 0 ? 1 : 0);
    if (hop < lastHop) {
      node.set(arrived, now);
    }
  }

  @Override
  public Step next(Step last) {
    Step next = super.next(last);
    return (last == Step.START ? 0 : iterations() + 1) < lastHop ? next : Step.STOP;
  }
}
