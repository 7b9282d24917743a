package io.girank.format;

import io.girank.input.Content;

/** Reads tag assignments for the block layout. */
public final class BlockTagInputFormat extends BlockLinkInputFormat {
  @Override
  protected Content content() {
    return Content.ASSIGNMENTS;
  }
}
