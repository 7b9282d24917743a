package io.girank.format;

import io.girank.engine.algorithm.InputKind;

/** Reads tag assignments for the node layout. */
public final class NodeTagInputFormat extends NodeLinkInputFormat {
  @Override
  protected InputKind inputKind() {
    return InputKind.ASSIGNMENTS;
  }
}
