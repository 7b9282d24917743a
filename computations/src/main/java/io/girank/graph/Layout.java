package io.girank.graph;

import io.girank.block.AgreeOnOrder;
import io.girank.block.BlockCensus;
import io.girank.block.NumberNodes;
import io.girank.block.StoreLinks;
import io.girank.node.NodeCensus;
import io.girank.node.TidyEdges;
import java.util.List;
import org.apache.giraph.graph.Computation;

/** How nodes map to Giraph vertices, and the supersteps that load a graph that way. */
public enum Layout {
  BLOCKS,
  NODES;

  List<Class<? extends Computation<?, ?, ?, ?, ?>>> loading() {
    return this == BLOCKS
        ? List.of(NumberNodes.class, AgreeOnOrder.class, StoreLinks.class)
        : List.of(TidyEdges.class);
  }

  Class<? extends Computation<?, ?, ?, ?, ?>> census() {
    return this == BLOCKS ? BlockCensus.class : NodeCensus.class;
  }
}
