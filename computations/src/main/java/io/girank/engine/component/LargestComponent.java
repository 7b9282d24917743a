package io.girank.engine.component;

import io.girank.engine.node.SumCombiner;
import io.girank.engine.phase.Phase;
import io.girank.engine.phase.Steering;
import io.girank.engine.phase.Superstep;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** Cuts a graph down to its largest component. It ends as loading does, so a census can follow. */
public final class LargestComponent implements Phase {
  private static final Superstep KEEP =
      new Superstep(BlockKeep.class, NodeKeep.class, SumCombiner.class);

  private final ComponentSearch search = new ComponentSearch();
  private final KeepOrders orders = new KeepOrders();
  private boolean found;

  /** Sets up the first superstep. */
  public void start(Steering master, boolean strong, boolean folksonomy) {
    orders.folksonomy = folksonomy;
    search.start(master, strong);
  }

  @Override
  public boolean advance(Steering master) {
    if (orders.removes) {
      return false;
    }
    if (found || !search.advance(master)) {
      orders.component.set(search.count().largestName());
      orders.removes = found;
      found = true;
      master.run(KEEP, orders);
    }
    return true;
  }

  /** The components of the whole graph, once the phase has ended. */
  public ComponentCount count() {
    return search.count();
  }

  @Override
  public void write(DataOutput out) throws IOException {
    search.write(out);
    orders.write(out);
    out.writeBoolean(found);
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    search.readFields(in);
    orders.readFields(in);
    found = in.readBoolean();
  }
}
