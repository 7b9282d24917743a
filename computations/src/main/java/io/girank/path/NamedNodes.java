package io.girank.path;

import io.girank.engine.name.NamePattern;
import io.girank.engine.name.Span;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;

/**
 * The start and target nodes of all queries, filed by the last bytes of their names, so that the
 * cost of a look-up does not grow with the number of queries.
 */
final class NamedNodes {
  private static final int KEY_BYTES = Long.BYTES - 1;

  /** A query's start node, or else its target. */
  record Named(NamePattern name, BatchQuery query, boolean start) {}

  private final Long2ObjectOpenHashMap<List<Named>> byEnd = new Long2ObjectOpenHashMap<>();

  /** Bit n is set if some key has n bytes. */
  private int lengths;

  NamedNodes(QueryBatch batch) {
    for (BatchQuery query : batch.queries()) {
      if (!query.query().start().isAny()) {
        add(new Named(query.query().start(), query, true));
      }
      NamePattern target = query.query().ending().target();
      if (target != null) {
        add(new Named(target, query, false));
      }
    }
  }

  private void add(Named named) {
    for (Span tail : named.name().tails()) {
      int length = Math.min(tail.length(), KEY_BYTES);
      long key = 1;
      for (int back = 1; back <= length; back++) {
        key = longer(key, tail, back);
      }
      lengths |= 1 << length;
      byEnd.computeIfAbsent(key, (long unused) -> new ArrayList<>()).add(named);
    }
  }

  private static long longer(long key, Span name, int back) {
    return key << Byte.SIZE | (name.bytes()[name.end() - back] & 0xFF);
  }

  boolean isEmpty() {
    return lengths == 0;
  }

  /** Those that name {@code node}, some perhaps twice. */
  List<Named> find(Span node) {
    List<Named> found = List.of();
    long key = 1;
    for (int length = 0; lengths >> length != 0 && length <= node.length(); length++) {
      key = length == 0 ? key : longer(key, node, length);
      List<Named> candidates = (lengths >> length & 1) == 0 ? null : byEnd.get(key);
      for (int i = 0; candidates != null && i < candidates.size(); i++) {
        if (candidates.get(i).name().matches(node)) {
          found = found.isEmpty() ? new ArrayList<>() : found;
          found.add(candidates.get(i));
        }
      }
    }
    return found;
  }
}
