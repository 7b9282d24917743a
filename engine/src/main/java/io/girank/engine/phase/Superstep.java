package io.girank.engine.phase;

import io.girank.engine.algorithm.Layout;
import io.girank.engine.block.BlockComputation;
import java.util.Map;
import org.apache.giraph.combiner.MessageCombiner;
import org.apache.giraph.graph.Computation;
import org.apache.hadoop.io.Text;
import org.jspecify.annotations.Nullable;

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
