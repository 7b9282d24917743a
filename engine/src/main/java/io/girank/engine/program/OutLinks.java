package io.girank.engine.program;

import io.girank.block.Block;
import io.girank.block.InLinks;
import io.girank.block.Parcel;
import io.girank.block.Routes;
import io.girank.engine.block.RankedSet;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/**
 * A block's out-links, in the form of its in-links: with slots for their targets, and routes on
 * which the targets' values arrive. Blocks hold only in-links, so they work these out for the
 * programs that read over out-links, in one superstep before the first.
 */
record OutLinks(Routes routes, InLinks links) {
  /**
   * Tells each source's block about its links into this one: how many targets they have, each
   * source's number of links, and for each link the place of its target among those.
   *
   * @return for each such block, the targets
   */
  static SortedMap<Integer, int[]> send(int id, Block block, BiConsumer<Integer, Parcel> network) {
    InLinks bySlot = block.inLinks().transposed(block.slots());
    Routes routes = block.routes();
    SortedMap<Integer, int[]> exports = new TreeMap<>();
    for (int i = 0; i < routes.senders().length; i++) {
      int first = routes.firstSlots()[i];
      int slots = routes.firstSlots()[i + 1] - first;
      int from = bySlot.start(first);
      int[] targets = Arrays.copyOfRange(bySlot.slots(), from, bySlot.start(first + slots));
      RankedSet distinct = RankedSet.of(targets, block.size());
      int[] exported = distinct.members();
      exports.put(routes.senders()[i], exported);
      int[] ints = new int[1 + slots + targets.length];
      ints[0] = exported.length;
      for (int slot = 0; slot < slots; slot++) {
        ints[1 + slot] = bySlot.count(first + slot);
      }
      for (int link = 0; link < targets.length; link++) {
        ints[1 + slots + link] = distinct.rank(targets[link]);
      }
      double[] weights = bySlot.weights();
      network.accept(
          routes.senders()[i],
          new Parcel(
              id,
              ints,
              Parcel.NO_LONGS,
              weights.length == 0
                  ? weights
                  : Arrays.copyOfRange(weights, from, from + targets.length)));
    }
    return exports;
  }

  /** Sorts what {@link #send} sent by source. */
  static OutLinks receive(
      Block block, SortedMap<Integer, int[]> exports, List<Parcel.Content> parcels) {
    int[] starts = new int[block.size() + 1];
    int[] firstSlots = new int[parcels.size() + 1];
    for (int node = 0; node < block.size(); node++) {
      starts[node + 1] = ColumnSpec.cells((long) starts[node] + block.outLinks(node));
    }
    int[] slots = new int[starts[block.size()]];
    boolean weighted = parcels.stream().anyMatch(parcel -> parcel.doubles().length > 0);
    double[] weights = new double[weighted ? slots.length : 0];
    int[] next = starts.clone();
    for (int i = 0; i < parcels.size(); i++) {
      Parcel.Content parcel = parcels.get(i);
      int[] ints = parcel.ints();
      int[] sources = block.routes().exportsTo(parcel.sender());
      firstSlots[i + 1] = Math.addExact(firstSlots[i], ints[0]);
      for (int place = 0, link = 0; place < sources.length; place++) {
        for (int end = link + ints[1 + place]; link < end; link++) {
          int at = next[sources[place]]++;
          slots[at] = firstSlots[i] + ints[1 + sources.length + link];
          if (weighted) {
            weights[at] = parcel.doubles().length == 0 ? 1 : parcel.doubles()[link];
          }
        }
      }
    }
    int[] senders = parcels.stream().mapToInt(Parcel.Content::sender).toArray();
    return new OutLinks(
        new Routes(exports, senders, firstSlots), new InLinks(starts, slots, weights));
  }
}
