package io.girank.hits;

import io.girank.engine.program.BlockProgram;

/** What {@code GiraphRunner} is given for HITS in the block layout. */
public final class BlockHits extends BlockProgram {}
