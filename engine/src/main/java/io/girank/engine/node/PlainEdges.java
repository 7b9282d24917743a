package io.girank.engine.node;

import java.util.Iterator;
import org.apache.giraph.edge.ByteArrayEdges;
import org.apache.giraph.edge.Edge;
import org.apache.hadoop.io.DoubleWritable;
import org.apache.hadoop.io.Text;

/**
 * Holds a vertex's edges while a plain Giraph computation's input is read. Giraph then copies them,
 * and gets what {@link TidyEdges} would have left, so the computation's superstep 0 is its own.
 */
public final class PlainEdges extends ByteArrayEdges<Text, DoubleWritable> {
  /** Whether repeated links count once. */
  public static final String MERGES_KEY = "girank.internal.merges-duplicates";

  @Override
  public Iterator<Edge<Text, DoubleWritable>> iterator() {
    return TidyEdges.tidy(
            "a node",
            super::iterator,
            getConf().getBoolean(MERGES_KEY, false),
            (marker, value) -> {})
        .iterator();
  }
}
