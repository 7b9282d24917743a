package io.girank.path;

import io.girank.engine.wire.FieldsWritable;
import java.util.List;
import java.util.Map;

/** The master's instructions for one query in one superstep. */
final class StepInstructions implements FieldsWritable {
  /** The step of the superstep in which paths set out. */
  static final int SET_OUT = -1;

  /** The step of the superstep that hands the master's rows to a block, for output. */
  static final int HAND_OVER = -2;

  /** The step that the arriving walks are in. */
  int step = SET_OUT;

  /** How many hops of that step they have made. */
  int hop;

  /** Whether the step ends here, so that the next one begins. */
  boolean last = true;

  /** How many searches the step began. */
  long searches;

  /** Scales how many walks a query with a limit pursues; see {@link Pruning}. */
  long width = 1;

  /** For {@code distance}: the fewest hops to the target so far, by start node. */
  Map<String, Integer> distances = Map.of();

  List<byte[]> rows = List.of();
}
