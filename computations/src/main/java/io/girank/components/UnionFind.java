package io.girank.components;

import io.girank.block.InLinks;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The groups of nodes and slots that one block's links join, where direction is ignored. A group
 * lies in one weak component, so it can share a label, and the links need be walked only once.
 */
final class UnionFind {
  /** By slot and then by node, the index of one member of its group. */
  private final int[] roots;

  private final int slots;

  UnionFind(InLinks links, int nodes, int slots) {
    this.slots = slots;
    roots = new int[Math.addExact(slots, nodes)];
    Arrays.setAll(roots, member -> member);
    for (int node = 0; node < nodes; node++) {
      join(links, node);
    }
    Arrays.setAll(roots, this::find);
  }

  private void join(InLinks links, int node) {
    int root = slots + node;
    for (int link = links.start(node), end = links.start(node + 1); link < end; link++) {
      int slot = links.slot(link);
      if (roots[slot] != root) {
        int other = find(slot);
        roots[Math.max(root, other)] = Math.min(root, other);
        root = Math.min(root, other);
      }
    }
  }

  /** Halves the path on its way. */
  private int find(int member) {
    int at = member;
    while (roots[at] != at) {
      roots[at] = roots[roots[at]];
      at = roots[at];
    }
    return at;
  }

  /** Gives each node the least label in its group, of those at the slots and at the nodes. */
  void level(long[] bySlot, long[] labels) {
    long[] least = LabelFlow.blank(roots.length);
    lower(least, bySlot, 0);
    lower(least, labels, slots);
    Arrays.setAll(labels, node -> least[roots[slots + node]]);
  }

  private void lower(long[] least, long[] labels, int firstMember) {
    for (int i = 0; i < labels.length; i++) {
      int root = roots[firstMember + i];
      least[root] = Math.min(least[root], labels[i]);
    }
  }

  /** By slot, the least label that one of these nodes has in its group. */
  long[] bySlot(BitSet nodes, long[] labels) {
    long[] least = LabelFlow.blank(roots.length);
    for (int node = nodes.nextSetBit(0); node >= 0; node = nodes.nextSetBit(node + 1)) {
      int root = roots[slots + node];
      least[root] = Math.min(least[root], labels[node]);
    }
    long[] bySlot = new long[slots];
    Arrays.setAll(bySlot, slot -> least[roots[slot]]);
    return bySlot;
  }
}
