package io.girank.components;

import io.girank.engine.job.RunReport;
import io.girank.engine.master.GraphMaster;
import io.girank.engine.node.SumCombiner;
import io.girank.engine.phase.ComponentFilter;
import io.girank.engine.phase.PhaseMaster;
import io.girank.engine.phase.Superstep;

/** Cuts a graph down to its largest component. */
public final class LargestComponent implements ComponentFilter {
  private static final Superstep KEEP =
      new Superstep(BlockKeep.class, NodeKeep.class, SumCombiner.class);

  private final ComponentSearch search = new ComponentSearch();
  private final KeepInstructions instructions = new KeepInstructions();
  private boolean found;

  @Override
  public void start(PhaseMaster master, boolean strong, boolean folksonomy) {
    instructions.folksonomy = folksonomy;
    search.start(master, strong);
  }

  @Override
  public boolean advance(PhaseMaster master) {
    if (instructions.removes) {
      return false;
    }
    if (found || !search.advance(master)) {
      instructions.component.set(search.count().largestName());
      instructions.removes = found;
      found = true;
      master.run(KEEP, instructions);
    }
    return true;
  }

  @Override
  public long report(RunReport report) {
    ComponentCount whole = search.count();
    report
        .facts()
        .put(GraphMaster.COMPONENTS_READ, whole.components())
        .put("nodes_read", whole.nodes());
    report.finding(
        "Kept the largest component of %,d: %,d of %,d nodes.",
        whole.components(), whole.largestSize(), whole.nodes());
    return whole.largestSize();
  }
}
