package io.girank.distances;

import io.girank.engine.program.NodeProgram;

/** What {@code GiraphRunner} is given for hop counts in the node layout. */
public final class NodeDistances extends NodeProgram.Start<HopTable, SeedBits> {}
