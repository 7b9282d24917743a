package io.girank.engine.load;

import io.girank.engine.aggregate.Sums;
import io.girank.engine.aggregate.Total;
import io.girank.engine.name.Kind;
import io.girank.engine.name.Span;
import io.girank.engine.option.Option;

/** Where readers put a graph. Each layout has its own, which turns it into Giraph edges. */
public interface Intake {
  /** Readers add 1 here for each split whose repeated links count once. */
  Total<Sums> MERGING_SPLITS = new Total<>("merging", Sums.class);

  /** An earlier run's folder, whose rows readers hand to {@link #score}. */
  Option<String> WARM_START =
      Option.text(
          "warm-start",
          "DIR",
          "Start from the scores in an earlier run's output folder. New nodes start at 0.");

  void link(Span source, Span target, double weight);

  /** A node that exists even if no link touches it. */
  void node(Span name);

  /** A tag assignment; each name starts with its {@link Kind}'s prefix. */
  void assignment(Span user, Span tag, Span resource);

  /** An earlier run's score. It creates no node. */
  void score(Span name, double score);

  /** Called after the split's last record. */
  default void finish() {}
}
