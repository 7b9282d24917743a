package io.girank.format;

import io.girank.input.Content;

/** Reads tag assignments for the node layout. */
public final class NodeTagInputFormat extends NodeLinkInputFormat {
  @Override
  protected Content content() {
    return Content.ASSIGNMENTS;
  }
}
