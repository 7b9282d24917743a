package io.girank.engine.program;

import io.girank.engine.aggregate.Mergeable;
import io.girank.engine.aggregate.Total;
import java.util.ArrayList;
import java.util.List;
import org.apache.giraph.utils.ReflectionUtils;
import org.apache.hadoop.io.Writable;
import org.jspecify.annotations.Nullable;

/** What the nodes add up for the master in one superstep of a vertex program. */
public final class Totals implements Mergeable<Totals> {
  static final Total<Totals> TOTAL = new Total<>("program", Totals.class);

  /** The program's own, in the order of their declaration. */
  private final List<Writable> parts = new ArrayList<>();

  private boolean changed;

  /** The finished run, where a lone block has taken all its steps. */
  @Nullable Kernel finished;

  public Totals() {}

  public Totals(List<? extends Mergeable<?>> parts, boolean changed) {
    this.parts.addAll(parts);
    this.changed = changed;
  }

  /** Whether any node has changed any value. */
  public boolean changed() {
    return changed;
  }

  /** Adds one of the totals to {@code empty}, and returns that. */
  @SuppressWarnings("unchecked") // Every copy of a program declares the same totals.
  public <T extends Mergeable<T>> T get(int index, T empty) {
    if (index < parts.size()) {
      empty.add((T) parts.get(index));
    }
    return empty;
  }

  @Override
  public void add(Totals other) {
    changed |= other.changed;
    finished = other.finished == null ? finished : other.finished;
    for (int i = 0; i < other.parts.size(); i++) {
      if (i == parts.size()) {
        parts.add(ReflectionUtils.newInstance(other.parts.get(i).getClass()));
      }
      other.addTo(i, (Mergeable<?>) parts.get(i));
    }
  }

  @SuppressWarnings("unchecked") // As above.
  private <T> void addTo(int index, Mergeable<T> total) {
    total.add((T) parts.get(index));
  }
}
