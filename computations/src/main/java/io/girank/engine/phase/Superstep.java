package io.girank.engine.phase;

/**
 * One step of an algorithm, in both layouts.
 *
 * @param combiner joins the messages that the node program sends to one node, if they can be joined
 */
public record Superstep(
    Class<? extends BlockComputation> blocks,
    Class<? extends Computation<Text, ?, ?, ?, ?>> nodes,
    @Nullable Class<? extends MessageCombiner<?, ?>> combiner) {

  /** This step as the one that a job is started with. */
  public Map<Layout, Class<? extends Computation<?, ?, ?, ?, ?>>> byLayout() {
    return Map.of(Layout.BLOCKS, blocks, Layout.NODES, nodes);
  }
}
