package io.girank.engine.algorithm;

/** How nodes map to Giraph vertices. */
public enum Layout {
  /** A vertex per block of nodes: the default, and much faster. */
  BLOCKS,
  /** A vertex per node, as Giraph's own formats have it. */
  NODES
}
