package io.girank.components;

import io.girank.components.LabelInstructions.Count;
import io.girank.components.LabelInstructions.Step;
import io.girank.engine.aggregate.Sums;
import io.girank.engine.phase.Phase;
import io.girank.engine.phase.PhaseMaster;
import io.girank.engine.phase.Superstep;

/**
 * Finds the weak or the strong components. Nodes are ordered by a hash of their names, and each
 * learns two labels: the least node that reaches it, and the least that it reaches.
 *
 * <p>A node whose labels agree is in the component of that node. Links between different labels lie
 * in no component, so they are cut, and the other nodes try again (Yan et al., "Pregel algorithms
 * for graph connectivity problems with performance guarantees", 2014). Where direction is ignored,
 * the two labels are one and the first round decides.
 *
 * <p>A label is a node that one reaches or is reached by, so nodes also talk to their labels. With
 * these shortcuts a chain or ring takes a number of steps that grows with the logarithm of its
 * length.
 *
 * <p>That is why this is no vertex program, in which a node hears only from its neighbours and a
 * chain takes a superstep per link. Nor could one cut links, or join a block's nodes by union-find.
 *
 * <p>In the superstep after the search, each node gets its component's name: see {@link
 * ComponentNames#receive} and {@link LabelNote#component}.
 */
public final class ComponentSearch implements Phase {
  private static final Superstep LABELS = new Superstep(BlockLabels.class, NodeLabels.class, null);

  /** One for a label to go along a link, and one for the answer. */
  private static final int QUIET_STEPS = 2;

  private final LabelInstructions instructions = new LabelInstructions();
  private ComponentCount count = new ComponentCount();
  private int quiet;

  /** Sets up the first superstep. A search for strong components removes the links between them. */
  public void start(PhaseMaster master, boolean strong) {
    instructions.strong = strong;
    run(master, Step.START);
  }

  @Override
  public boolean advance(PhaseMaster master) {
    switch (instructions.step) {
      case START, CUT -> run(master, Step.SPREAD);
      case SPREAD -> run(master, afterSpread(LabelInstructions.COUNTS.read(master)));
      case COMPARE -> run(master, Step.CUT);
      case REPORT -> run(master, Step.NAME);
      case NAME -> {
        count = ComponentCount.TOTAL.read(master);
        return false;
      }
    }
    return true;
  }

  private Step afterSpread(Sums counts) {
    instructions.spreads++;
    quiet = counts.get(Count.CHANGED) > 0 ? 0 : quiet + 1;
    if (quiet < QUIET_STEPS) {
      return Step.SPREAD;
    }
    quiet = 0;
    return counts.get(Count.UNDECIDED) > 0 ? Step.COMPARE : Step.REPORT;
  }

  private void run(PhaseMaster master, Step step) {
    instructions.step = step;
    LabelInstructions.COUNTS.open(master);
    ComponentCount.TOTAL.open(master);
    master.run(LABELS, instructions);
  }

  /** The result, once the search has ended. */
  public ComponentCount count() {
    return count;
  }
}
