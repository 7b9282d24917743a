package io.girank.socialrank;

import io.girank.engine.program.BlockProgram;

/** What {@code GiraphRunner} is given for SocialPageRank in the block layout. */
public final class BlockSocialRank extends BlockProgram {}
