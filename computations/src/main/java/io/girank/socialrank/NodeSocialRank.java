package io.girank.socialrank;

import io.girank.engine.program.NodeProgram;
import org.apache.hadoop.io.DoubleWritable;

/** What {@code GiraphRunner} is given for SocialPageRank in the node layout. */
public final class NodeSocialRank extends NodeProgram.Start<DoubleWritable, DoubleWritable> {}
