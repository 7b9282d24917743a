package io.girank.engine.census;

import io.girank.engine.aggregate.Mergeable;
import io.girank.engine.name.Names;
import io.girank.engine.name.Span;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import org.apache.hadoop.io.Text;

/** The few nodes with the lowest keys, ties broken by name. Its size is bounded on every worker. */
public final class Shortlist implements Mergeable<Shortlist> {
  /** A listed node, with the number of links that touch it. */
  public record Entry(long key, String name, long degree) {}

  private final TreeSet<Entry> entries =
      new TreeSet<>(Comparator.comparingLong(Entry::key).thenComparing(Entry::name, Names.ORDER));
  private int capacity;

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

  @Override
  public void write(DataOutput out) throws IOException {
    out.writeInt(capacity);
    out.writeInt(entries.size());
    for (Entry entry : entries) {
      out.writeLong(entry.key());
      Text.writeString(out, entry.name());
      out.writeLong(entry.degree());
    }
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    capacity = in.readInt();
    entries.clear();
    for (int i = in.readInt(); i > 0; i--) {
      entries.add(new Entry(in.readLong(), Text.readString(in), in.readLong()));
    }
  }
}
