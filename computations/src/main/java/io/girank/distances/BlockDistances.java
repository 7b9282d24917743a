package io.girank.distances;

import io.girank.engine.program.BlockProgram;

/** What {@code GiraphRunner} is given for hop counts in the block layout. */
public final class BlockDistances extends BlockProgram {}
