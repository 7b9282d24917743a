package io.girank.components;

import io.girank.engine.aggregate.Sums;
import io.girank.engine.aggregate.Total;
import io.girank.engine.wire.FieldsWritable;

/** The master's instructions for one superstep of a {@link ComponentSearch}. */
public final class LabelInstructions implements FieldsWritable {
  /** What the nodes do. */
  enum Step {
    /** Each node is its own label. */
    START,
    /** Lesser labels replace greater ones. */
    SPREAD,
    /** The two ends of each link compare their labels. */
    COMPARE,
    /** Links between different labels go, and the undecided nodes start again. */
    CUT,
    /** Each node tells its label's node its name. */
    REPORT,
    /** That node counts its component, and answers with the least name. */
    NAME
  }

  /** What the nodes count for the master. */
  enum Count {
    CHANGED,
    /** Nodes whose two labels differ. */
    UNDECIDED
  }

  static final Total<Sums> COUNTS = new Total<>("labels", Sums.class);

  /** Most graphs are through after this many steps, and never pay for shortcuts. */
  private static final int PLAIN_STEPS = 8;

  Step step = Step.START;
  boolean strong;

  /** The {@link Step#SPREAD} steps so far. */
  int spreads;

  boolean takesShortcuts() {
    return spreads >= PLAIN_STEPS;
  }
}
