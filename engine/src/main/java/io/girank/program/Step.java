package io.girank.program;

import io.girank.engine.program.Kernel;
import io.girank.engine.wire.Fields;
import java.util.function.Consumer;

/** What the nodes do in one superstep. It runs on all of them, unless its declaration says less. */
@Fields.Rebuilt
public final class Step {
  /** {@link VertexProgram#start}, as {@link VertexProgram#next} is given it. */
  public static final Step START = new Step("start", -1, node -> {});

  /** What {@link VertexProgram#next} chooses to end the run. */
  public static final Step STOP = new Step("stop", -2, node -> {});

  private final String name;
  final int index;
  final Consumer<Node> body;
  Kernel.Scope scope = Kernel.Scope.ALL;

  Step(String name, int index, Consumer<Node> body) {
    this.name = name;
    this.index = index;
    this.body = body;
  }

  /**
   * Runs only on nodes with a neighbour that changed in the superstep before, and so costs what
   * changed. A node has changed if a column that others read got another value, or was set at all
   * in {@link VertexProgram#start}.
   */
  public Step nearChanges() {
    scope = Kernel.Scope.NEAR_CHANGES;
    return this;
  }

  /**
   * As {@link #nearChanges}, and a node sees only those neighbours. That is enough for a minimum or
   * a union. If all steps say so, workers keep no copy of the neighbours' values.
   */
  public Step changesOnly() {
    scope = Kernel.Scope.CHANGES;
    return this;
  }

  @Override
  public String toString() {
    return name;
  }
}
