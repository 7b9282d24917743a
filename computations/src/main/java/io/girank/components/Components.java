package io.girank.components;

import io.girank.engine.algorithm.Algorithm;
import io.girank.engine.algorithm.InputKind;
import io.girank.engine.option.Option;
import io.girank.engine.phase.Superstep;
import java.util.List;

/** Components: the pieces of a graph, each named by its least node name. */
public final class Components {
  /** {@code --strong}. */
  public static final Option<Boolean> STRONG =
      Option.flag(
          "strong",
          "Follow direction: in a component each node reaches every other. --largest-component then keeps the largest such.");

  static final Superstep NAMING = new Superstep(BlockComponents.class, NodeComponents.class, null);

  /** Rows of a name and its component. */
  public static final Algorithm ALGORITHM =
      new Algorithm(
          "components",
          InputKind.LINKS,
          ComponentsMaster.class,
          NAMING.byLayout(),
          List.of(STRONG),
          STRONG::get,
          new ComponentsOutput());

  private Components() {}
}
