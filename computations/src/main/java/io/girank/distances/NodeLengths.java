package io.girank.distances;

import io.girank.engine.node.NodeValue;
import io.girank.engine.node.Words;
import io.girank.engine.program.NodeProgram;

/** What {@code GiraphRunner} is given for sums of weights in the node layout. */
public final class NodeLengths extends NodeProgram.Start<NodeValue, Words> {}
