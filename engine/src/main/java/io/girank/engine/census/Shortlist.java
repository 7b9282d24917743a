package io.girank.engine.census;

import io.girank.engine.aggregate.Mergeable;
import io.girank.engine.name.Names;
import io.girank.engine.name.Span;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;

/** The few nodes with the lowest keys, ties broken by name. Its size is bounded on every worker. */
public final class Shortlist implements Mergeable<Shortlist> {
  /** A listed node, with the number of links that touch it. */
  public record Entry(long key, String name, long degree) {}

  private final TreeSet<Entry> entries =
      new TreeSet<>(Comparator.comparingLong(Entry::key).thenComparing(Entry::name, Names.ORDER));
  private int capacity;

  Shortlist() {}

  public Shortlist(int capacity) {
    this.capacity = capacity;
  }

  public void offer(long key, Span name, long degree) {
    if (entries.size() < capacity || (capacity > 0 && key <= entries.last().key())) {
      offer(new Entry(key, name.toString(), degree));
    }
  }

  private void offer(Entry entry) {
    entries.add(entry);
    if (entries.size() > capacity) {
      entries.pollLast();
    }
  }

  @Override
  public void add(Shortlist other) {
    capacity = Math.max(capacity, other.capacity);
    other.entries.forEach(this::offer);
  }

  /** Lowest key first. */
  public List<Entry> entries() {
    return List.copyOf(entries);
  }
}
