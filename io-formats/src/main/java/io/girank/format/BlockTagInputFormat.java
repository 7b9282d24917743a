package io.girank.format;

import io.girank.engine.algorithm.InputKind;

/** Reads tag assignments for the block layout. */
public final class BlockTagInputFormat extends BlockLinkInputFormat {
  @Override
  protected InputKind inputKind() {
    return InputKind.ASSIGNMENTS;
  }
}
