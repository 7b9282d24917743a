package io.girank.engine.program;

import io.girank.block.InLinks;
import io.girank.engine.node.NodeMessage;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Collects a node's messages from one direction into {@link Neighbours}. */
final class HeardValues {
  private final int columns;

  /** The columns that are read this way. */
  final int[] read;

  private final LongArrayList[] words;
  private final DoubleArrayList weights = new DoubleArrayList();
  private int[] slots = {};

  HeardValues(List<ColumnSpec> specs, Predicate<ColumnSpec> isRead) {
    columns = specs.size();
    read = IntStream.range(0, columns).filter(column -> isRead.test(specs.get(column))).toArray();
    words = Stream.generate(LongArrayList::new).limit(read.length).toArray(LongArrayList[]::new);
  }

  void add(Table table, NodeMessage message) {
    weights.add(message.weight);
    for (int i = 0; i < read.length; i++) {
      words[i].addElements(words[i].size(), table.decode(read[i], message.words[i]));
    }
  }

  /** Holds until the next {@link #add}. */
  Neighbours take() {
    if (slots.length < weights.size()) {
      slots = IntStream.range(0, 2 * weights.size()).toArray();
    }
    long[][] byColumn = new long[columns][];
    for (int i = 0; i < read.length; i++) {
      byColumn[read[i]] = words[i].elements();
      words[i].clear();
    }
    InLinks links = new InLinks(new int[] {0, weights.size()}, slots, weights.elements());
    weights.clear();
    return new Neighbours(links, byColumn, null);
  }
}
