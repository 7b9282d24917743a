package io.girank.engine.load;

import io.girank.engine.wire.FieldsWritable;

/** The master's instructions while a graph loads. */
public final class LoadInstructions implements FieldsWritable {
  private boolean mergesDuplicates;

  public void mergeDuplicates(boolean merge) {
    mergesDuplicates = merge;
  }

  /** Whether repeated links count once, with their largest weight. */
  public boolean mergesDuplicates() {
    return mergesDuplicates;
  }
}
