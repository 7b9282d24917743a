package io.girank.engine.phase;

import io.girank.block.Block;
import io.girank.engine.algorithm.Output;
import io.girank.engine.name.Span;
import io.girank.engine.node.NodeValue;
import java.io.IOException;
import org.apache.hadoop.io.Text;

/**
 * The rows of an algorithm whose state is the same table in both layouts: for the nodes of a block,
 * or for one node.
 *
 * @param <S> the state
 */
@FunctionalInterface
public interface StateRows<S> {
  /** Writes the rows of the state's node with this number. */
  void write(Span name, S state, int node) throws IOException;

  /** Applies {@code rows} to each node of each vertex. */
  static <S> Output.VertexRows of(Class<S> type, StateRows<S> rows) {
    Span name = new Span();
    return vertex -> {
      if (vertex.getValue() instanceof Block block) {
        S state = block.state(type);
        for (int node = 0; node < block.size(); node++) {
          rows.write(block.names().get(node, name), state, node);
        }
      } else {
        rows.write(name.set((Text) vertex.getId()), ((NodeValue) vertex.getValue()).state(type), 0);
      }
    };
  }
}
