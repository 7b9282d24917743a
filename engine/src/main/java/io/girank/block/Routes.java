package io.girank.block;

import static java.util.Objects.requireNonNull;

import io.girank.engine.wire.Wire;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * How values travel to and from one block. Each node of any block that links into it has a
 * <em>slot</em> there. The slots of one sender are adjacent and in the order of its export list, so
 * values travel without ids.
 *
 * @param exports for each block that this one links into, the nodes whose values it gets
 * @param senders the blocks that link into this one, ascending
 * @param firstSlots the first slot of each sender, and then the number of slots
 */
public record Routes(SortedMap<Integer, int[]> exports, int[] senders, int[] firstSlots) {
  static final Routes NONE = new Routes(Collections.emptySortedMap(), new int[0], new int[1]);

  public int slots() {
    return firstSlots[senders.length];
  }

  public int firstSlot(int sender) {
    return firstSlots[Arrays.binarySearch(senders, sender)];
  }

  public int[] exportsTo(int receiver) {
    return requireNonNull(exports.get(receiver));
  }

  /** The routes that are left of some slots and nodes. A node that goes has the new number -1. */
  Routes keeping(int[] newNumbers, BitSet slots) {
    SortedMap<Integer, int[]> keptExports = new TreeMap<>();
    exports.forEach(
        (receiver, nodes) ->
            keptExports.put(
                receiver,
                Arrays.stream(nodes).map(node -> newNumbers[node]).filter(n -> n >= 0).toArray()));
    int[] keptFirsts = new int[firstSlots.length];
    for (int i = 0; i < senders.length; i++) {
      keptFirsts[i + 1] = keptFirsts[i] + slots.get(firstSlots[i], firstSlots[i + 1]).cardinality();
    }
    return new Routes(keptExports, senders, keptFirsts);
  }

  void write(DataOutput out) throws IOException {
    out.writeInt(exports.size());
    for (Map.Entry<Integer, int[]> export : exports.entrySet()) {
      out.writeInt(export.getKey());
      Wire.write(out, export.getValue());
    }
    Wire.write(out, senders);
    Wire.write(out, firstSlots);
  }

  static Routes read(DataInput in) throws IOException {
    SortedMap<Integer, int[]> exports = new TreeMap<>();
    for (int i = in.readInt(); i > 0; i--) {
      exports.put(in.readInt(), Wire.readInts(in));
    }
    return new Routes(exports, Wire.readInts(in), Wire.readInts(in));
  }
}
