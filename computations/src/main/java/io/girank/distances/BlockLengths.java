package io.girank.distances;

import io.girank.engine.program.BlockProgram;

/** What {@code GiraphRunner} is given for sums of weights in the block layout. */
public final class BlockLengths extends BlockProgram {}
