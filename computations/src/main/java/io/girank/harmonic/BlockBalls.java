package io.girank.harmonic;

import io.girank.engine.program.BlockProgram;

/** What {@code GiraphRunner} is given for harmonic centrality in the block layout. */
public final class BlockBalls extends BlockProgram {}
