package io.girank.engine.block;

import static java.util.Objects.requireNonNull;

import io.girank.engine.wire.FieldsWritable;
import java.util.SortedMap;
import java.util.TreeMap;

/** A block's state while it loads: for each epoch, the node behind each of the reader's numbers. */
public final class Numberings implements FieldsWritable {
  private final SortedMap<Long, int[]> byEpoch = new TreeMap<>();

  void put(long epoch, int[] nodes) {
    byEpoch.put(epoch, nodes);
  }

  int[] of(long epoch) {
    return requireNonNull(byEpoch.get(epoch));
  }
}
