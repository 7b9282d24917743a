package io.girank.engine.load;

import io.girank.engine.aggregate.Sums;
import io.girank.engine.aggregate.Total;
import io.girank.engine.name.Kind;
import io.girank.engine.name.NameList;
import io.girank.engine.name.Span;
import io.girank.engine.option.Option;

/** Where readers put a graph. Each layout has its own, which turns it into Giraph edges. */
public interface Intake {
  /** What a split can tell the master. */
  enum Signal {
    /** Its repeated links count once. */
    MERGES,
    /** It pointed the blocks to a saved graph's files, so there is nothing to build. */
    RESTORES
  }

  /** Readers add 1 here for each signal. */
  Total<Sums> SIGNALS = new Total<>("signals", Sums.class);

  /** Takes records as numbers into a list of names, which may grow meanwhile. */
  interface Numbered {
    void link(int source, int target, double weight);

    void node(int name);

    void assignment(int user, int tag, int resource);
  }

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

  /** A way in for records that are numbered already. A layout can then spare their look-ups. */
  default Numbered numbered(NameList names) {
    Span first = new Span();
    Span second = new Span();
    Span third = new Span();
    return new Numbered() {
      @Override
      public void link(int source, int target, double weight) {
        Intake.this.link(names.get(source, first), names.get(target, second), weight);
      }

      @Override
      public void node(int name) {
        Intake.this.node(names.get(name, first));
      }

      @Override
      public void assignment(int user, int tag, int resource) {
        Intake.this.assignment(
            names.get(user, first), names.get(tag, second), names.get(resource, third));
      }
    };
  }

  /** Called after the split's last record. */
  default void finish() {}
}
