package io.girank.graph;

import io.girank.job.Sums;
import io.girank.job.Total;
import io.girank.name.Span;

/** Where readers put a graph. Each layout has its own, which turns it into Giraph edges. */
public interface Intake {
  /** Readers add 1 here for each split whose repeated links count once. */
  Total<Sums> MERGING_SPLITS = new Total<>("merging", Sums.class);

  void link(Span source, Span target, double weight);

  /** A node that exists even if no link touches it. */
  void node(Span name);

  /** A tag assignment; each name starts with its {@link Kind}'s prefix. */
  void assignment(Span resource, Span tag, Span user);

  /** An earlier run's score. It creates no node. */
  void score(Span name, double score);

  /** Called after the split's last record. */
  default void finish() {}
}
