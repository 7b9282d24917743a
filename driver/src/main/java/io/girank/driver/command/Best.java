package io.girank.driver.command;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The first few of a stream of rows, in an order, without keeping the rest. */
final class Best<T> {
  private final int count;
  private final Comparator<T> order;
  private final List<T> kept = new ArrayList<>();
  private @Nullable T last;

  Best(int count, Comparator<T> order) {
    this.count = count;
    this.order = order;
  }

  /** The row that a new one must come before to be kept, once there is such a row. */
  @Nullable T bar() {
    return last;
  }

  void offer(T row) {
    if (count > 0 && (last == null || order.compare(row, last) < 0)) {
      kept.add(row);
      if (kept.size() >= 2L * count) {
        last = sorted().get(count - 1);
      }
    }
  }

  List<T> sorted() {
    kept.sort(order);
    kept.subList(Math.min(count, kept.size()), kept.size()).clear();
    return kept;
  }
}
