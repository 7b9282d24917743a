package io.girank.components;

import io.girank.engine.census.Census;
import io.girank.engine.master.GraphMaster;

/**
 * Runs a {@link ComponentSearch}, and has each node keep its answer. Start the job with {@link
 * BlockComponents} or {@link NodeComponents}.
 */
public final class ComponentsMaster extends GraphMaster<Boolean> {
  private final ComponentSearch search = new ComponentSearch();
  private boolean found;

  public ComponentsMaster() {
    super(Components.ALGORITHM, Components.STRONG::get);
  }

  @Override
  protected boolean componentsAreStrong() {
    return settings();
  }

  @Override
  protected void begin(Census census) {
    search.start(this, settings());
  }

  @Override
  protected void advance() {
    if (found) {
      ComponentCount count = search.count();
      report()
          .facts()
          .put("components", count.components())
          .put("largest_component", count.largestSize())
          .put("largest_component_name", count.largestName());
      report()
          .finding(
              "%s components: %,d; the largest has %,d of %,d nodes.",
              settings() ? "Strong" : "Weak",
              count.components(),
              count.largestSize(),
              count.nodes());
      finish();
    } else if (!search.advance(this)) {
      found = true;
      run(Components.NAMING);
    }
  }
}
