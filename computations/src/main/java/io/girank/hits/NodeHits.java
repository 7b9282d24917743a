package io.girank.hits;

import io.girank.engine.node.NodeValue;
import io.girank.engine.program.NodeProgram;

/** What {@code GiraphRunner} is given for HITS in the node layout. */
public final class NodeHits extends NodeProgram.Start<NodeValue, Vote> {}
