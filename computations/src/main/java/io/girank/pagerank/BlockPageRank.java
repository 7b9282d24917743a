package io.girank.pagerank;

import io.girank.engine.program.BlockProgram;

/**
 * What {@code GiraphRunner} is given for PageRank, Adapted PageRank and FolkRank in the block
 * layout.
 */
public final class BlockPageRank extends BlockProgram {}
