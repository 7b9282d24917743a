package io.girank.stats;

import io.girank.engine.node.NodeValue;
import io.girank.engine.node.Words;
import io.girank.engine.program.BlockProgram;
import io.girank.engine.program.NodeProgram;

/** What {@code GiraphRunner} is given for the measures of a graph. */
public final class Survey {
  private Survey() {}

  /** In the block layout. */
  public static final class OfBlock extends BlockProgram {}

  /** In the node layout. */
  public static final class OfNode extends NodeProgram.Start<NodeValue, Words> {}
}
