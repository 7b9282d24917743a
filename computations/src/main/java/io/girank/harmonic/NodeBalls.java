package io.girank.harmonic;

import io.girank.engine.node.NodeValue;
import io.girank.engine.node.Words;
import io.girank.engine.program.NodeProgram;

/** What {@code GiraphRunner} is given for harmonic centrality in the node layout. */
public final class NodeBalls extends NodeProgram.Start<NodeValue, Words> {}
