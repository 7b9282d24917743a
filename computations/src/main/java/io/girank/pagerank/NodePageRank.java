package io.girank.pagerank;

import io.girank.engine.program.NodeProgram;
import org.apache.hadoop.io.DoubleWritable;

/**
 * What {@code GiraphRunner} is given for PageRank, Adapted PageRank and FolkRank in the node
 * layout.
 */
public final class NodePageRank extends NodeProgram.Start<DoubleWritable, DoubleWritable> {}
