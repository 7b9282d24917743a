package io.girank.driver.folder;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The first few of a stream of rows, in an order, without keeping the rest. */
final class TopK<T> {
  private final int count;
  private final Comparator<T> order;
  private final List<T> kept = new ArrayList<>();
  private @Nullable T last;

  TopK(int count, Comparator<T> order) {
    this.count = count;
    this.order = order;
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
