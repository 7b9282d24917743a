package io.girank.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The first {@code count} of any number of items, in an order. It holds at most twice as many. */
public final class TopK<T> {
  private final int count;
  private final Comparator<T> order;
  private final List<T> kept = new ArrayList<>();
  private @Nullable T last;

  public TopK(int count, Comparator<T> order) {
    this.count = count;
    this.order = order;
  }

  public void offer(T item) {
    if (count > 0 && (last == null || order.compare(item, last) < 0)) {
      kept.add(item);
      if (kept.size() >= (last == null ? count : 2L * count)) {
        last = sorted().get(count - 1);
      }
    }
  }

  /** Where the order is by falling score: an item that scores below this need not be offered. */
  public double cutoff(ToDoubleFunction<T> score) {
    if (last == null) {
      return count == 0 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    }
    return score.applyAsDouble(last);
  }

  public List<T> sorted() {
    kept.sort(order);
    kept.subList(Math.min(count, kept.size()), kept.size()).clear();
    return kept;
  }
}
